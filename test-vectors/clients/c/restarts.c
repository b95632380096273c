// One point above −θ rules a restart out, and the climb from μ usually finds one. Failing that, the
// search climbs from the best of many scattered points. It is a heuristic: it can miss a narrow
// peak.
#include "restarts.h"

#include <stdlib.h>

#include "generator.h"
#include "minimiser.h"
#include "support.h"

enum { DIRECTIONS_PER_DIMENSION = 16, CLIMBS_PER_DIMENSION = 8, MAX_CLIMB_STEPS = 200 };

typedef struct {
  Vector y;
  real value;
} Point;

typedef struct {
  int count;
  Point *items;
} Points;

static const Estimate *current(const Objective *o) { return &o->estimates[o->count - 1]; }

static Point evaluate(const Objective *o, Vector y) {
  real sum = -o->form.kappa * quadratic(&current(o)->precision, subtract(y, current(o)->mu));
  for (int u = 0; u < o->count; u++) sum += estimate_drop(&o->estimates[u], y);
  return (Point){y, o->tuning.eta * sum};
}

static Vector gradient_at(const Objective *o, Vector y) {
  Vector sum = scale(2 * o->form.kappa, times(&current(o)->precision, subtract(y, current(o)->mu)));
  for (int u = 0; u < o->count; u++) sum = add(sum, 1, estimate_gradient(&o->estimates[u], y));
  return scale(-o->tuning.eta, sum);
}

// The nearest point of the region, in the norm of P.
static Vector project(const Objective *o, Vector y) {
  const Matrix *p = &current(o)->precision;
  return minimise(p, scale(-1, times(p, y)), o->region);
}

// Projected gradient ascent.
static real climb(const Objective *o, Point point, real enough) {
  if (point.value > enough) return point.value;
  Vector gradient = gradient_at(o, point.y);
  real radius = sqrt(o->tuning.fmax), length = radius;
  for (int pass = 0; pass < MAX_CLIMB_STEPS && point.value <= enough; pass++) {
    Vector direction = solve(&current(o)->precision, gradient);
    real slope = sqrt(fabs(dot(gradient, direction)));
    if (slope == 0) break;
    Vector y = project(o, add(point.y, length / slope, direction));
    if (dot(gradient, subtract(y, point.y)) <= REAL_EPSILON * fabs(point.value)) break;
    Point trial = evaluate(o, y);
    if (trial.value > point.value) {
      point = trial;
      gradient = gradient_at(o, y);
      length = fmin(3 * length / 2, 100 * radius);
    } else {
      length /= 4;
    }
  }
  return point.value;
}

static void append(Points *points, Point point) {
  points->items = grow(points->items, points->count, sizeof point);
  points->items[points->count++] = point;
}

// Points of the region: the bumps that point upwards, and random ones on its rim and inside.
static Points scatter(const Objective *o) {
  Points points = {0};
  for (int u = 0; u < o->count; u++) {
    const Estimate *s = &o->estimates[u];
    if (s->y < 0) append(&points, evaluate(o, project(o, estimate_peak(s))));
  }
  SplitMix64 generator = {0};
  Vector mu = current(o)->mu;
  Matrix lower = cholesky(&current(o)->precision);
  for (int k = 0; k < DIRECTIONS_PER_DIMENSION * mu.n; k++) {
    Vector w = zeros(mu.n);
    for (int i = 0; i < w.n; i++) w.at[i] = (real)draw_normal(&generator);
    Vector rim = project(o, add(mu, sqrt(o->tuning.fmax) / norm(w), solve_transposed(&lower, w)));
    append(&points, evaluate(o, rim));
    append(&points, evaluate(o, add(mu, (real)draw_uniform(&generator), subtract(rim, mu))));
  }
  return points;
}

static int highest_first(const void *a, const void *b) {
  real first = ((const Point *)a)->value, second = ((const Point *)b)->value;
  return (first < second) - (first > second);
}

// Many points project to the same corner, which needs only one climb.
static bool repeats_earlier(const Objective *o, const Points *points, int k) {
  for (int j = 0; j < k; j++) {
    Vector gap = subtract(points->items[k].y, points->items[j].y);
    if (quadratic(&current(o)->precision, gap) <= sqrt(REAL_EPSILON)) return true;
  }
  return false;
}

real search(const Objective *o, real enough) {
  real best = climb(o, evaluate(o, current(o)->mu), enough);
  if (best > enough) return best;
  Points points = scatter(o);
  qsort(points.items, (size_t)points.count, sizeof(Point), highest_first);
  int climbs = CLIMBS_PER_DIMENSION * current(o)->mu.n;
  for (int k = 0; k < points.count && climbs > 0 && best <= enough; k++) {
    if (repeats_earlier(o, &points, k)) continue;
    best = fmax(best, climb(o, points.items[k], enough));
    climbs--;
  }
  free(points.items);
  return best;
}

bool must_restart(const Objective *o) { return search(o, -o->form.theta) <= -o->form.theta; }
