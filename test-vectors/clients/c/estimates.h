// One round's estimate ŝ of the loss, with its gradient and Hessian (step 5).
#ifndef ESTIMATES_H
#define ESTIMATES_H

#include "linear.h"

typedef struct {
  Vector mu;
  Matrix precision;
  Vector x;
  real y, lambda;
  Vector residual_at_mean;  // r(μ) and R(μ), which each later restart test needs again
  real ratio_at_mean;
} Estimate;

Estimate estimate_of(Vector mu, const Matrix *precision, Vector x, real y, real lambda);

real estimate_ratio(const Estimate *s, Vector z);  // R(z)
real estimate_value(const Estimate *s, Vector z);
Vector estimate_gradient(const Estimate *s, Vector z);
Matrix estimate_hessian(const Estimate *s, Vector z);

// ŝ(μ) − ŝ(z). Subtracting the two values would lose the digits of 1/λ.
real estimate_drop(const Estimate *s, Vector z);

// Where R is largest: R is a Gaussian bump about this point.
Vector estimate_peak(const Estimate *s);

#endif
