#include "bodies.h"

#include "support.h"

static void cut(Region *region, Constraint c) {
  region->constraints = grow(region->constraints, region->count, sizeof c);
  region->constraints[region->count++] = c;
}

void cut_by_half_space(Region *region, Vector normal, real level) {
  cut(region, (Constraint){.kind = HALF_SPACE, .level = level, .normal = normal});
}

void cut_by_ellipsoid(Region *region, Vector centre, const Matrix *shape, real level) {
  cut(region, (Constraint){.kind = ELLIPSOID, .level = level, .centre = centre, .shape = *shape});
}

real excess(const Constraint *c, Vector x) {
  if (c->kind == HALF_SPACE) return dot(c->normal, x) - c->level;
  return quadratic(&c->shape, subtract(x, c->centre)) - c->level;
}

Vector excess_gradient(const Constraint *c, Vector x) {
  return c->kind == HALF_SPACE ? c->normal : scale(2, times(&c->shape, subtract(x, c->centre)));
}

static real gauge_of_one(const Constraint *c, Vector x) {
  if (c->kind == HALF_SPACE) return dot(c->normal, x) / c->level;
  real alpha = c->level - quadratic(&c->shape, c->centre);
  real beta = dot(c->centre, times(&c->shape, x));
  real square = quadratic(&c->shape, x);
  real root = sqrt(beta * beta + alpha * square);
  // The two forms are equal. Each avoids the other's cancellation.
  return beta > 0 ? square / (root + beta) : (root - beta) / alpha;
}

real gauge(const Region *body, Vector x) {
  real largest = 0;
  for (int i = 0; i < body->count; i++) {
    largest = fmax(largest, gauge_of_one(&body->constraints[i], x));
  }
  return largest;
}

Region shrink(const Region *body, real epsilon) {
  Region shrunken = {0};
  real factor = 1 - epsilon;
  for (int i = 0; i < body->count; i++) {
    Constraint c = body->constraints[i];
    c.centre = scale(factor, c.centre);
    c.level *= c.kind == HALF_SPACE ? factor : factor * factor;
    cut(&shrunken, c);
  }
  return shrunken;
}
