// Bodies, their gauges, and the constraints that describe them (algorithm.md, section 1).
#ifndef BODIES_H
#define BODIES_H

#include "linear.h"

// The half-space normalᵀx ≤ level, or the ellipsoid ‖x − centre‖²_shape ≤ level.
typedef struct {
  enum { HALF_SPACE, ELLIPSOID } kind;
  real level;
  Vector normal, centre;
  Matrix shape;
} Constraint;

// A body, like a focus region, is the intersection of its constraints.
typedef struct {
  int count;
  Constraint *constraints;
} Region;

void cut_by_half_space(Region *region, Vector normal, real level);
void cut_by_ellipsoid(Region *region, Vector centre, const Matrix *shape, real level);

// The left side of the constraint minus its level, and the gradient of that.
real excess(const Constraint *c, Vector x);
Vector excess_gradient(const Constraint *c, Vector x);

real gauge(const Region *body, Vector x);  // π(x)

// K_ε. The caller frees its constraints.
Region shrink(const Region *body, real epsilon);

#endif
