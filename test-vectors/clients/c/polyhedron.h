// The nearest point of a polyhedron, by the dual active-set method of Goldfarb and Idnani.
#ifndef POLYHEDRON_H
#define POLYHEDRON_H

#include "linear.h"

// The half-space normalᵀx ≤ level, with its multiplier in the solution.
typedef struct {
  Vector normal;
  real level, multiplier;
} Plane;

// The point of the half-spaces' intersection that is nearest to x. Sets their multipliers.
Vector nearest_point(Plane *planes, int count, Vector x);

#endif
