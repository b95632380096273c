// The minimiser of ½xᵀPx + bᵀx under linear and quadratic constraints (step 2).
#ifndef MINIMISER_H
#define MINIMISER_H

#include "bodies.h"

Vector minimise(const Matrix *p, Vector b, const Region *region);

#endif
