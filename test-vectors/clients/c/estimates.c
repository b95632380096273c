#include "estimates.h"

// r(z), arranged so that nothing cancels when X and z are close to μ.
static Vector residual(const Estimate *s, Vector z) {
  return scale(1 / (1 - s->lambda), add(subtract(s->x, s->mu), -s->lambda, subtract(z, s->mu)));
}

real estimate_ratio(const Estimate *s, Vector z) {
  real near = quadratic(&s->precision, subtract(s->x, s->mu));
  real far = quadratic(&s->precision, residual(s, z));
  return exp((near - far) / 2) / pow(1 - s->lambda, (real)z.n);
}

real estimate_value(const Estimate *s, Vector z) {
  return s->y * (1 + (estimate_ratio(s, z) - 1) / s->lambda);
}

Vector estimate_gradient(const Estimate *s, Vector z) {
  return scale(s->y * estimate_ratio(s, z) / (1 - s->lambda), times(&s->precision, residual(s, z)));
}

Matrix estimate_hessian(const Estimate *s, Vector z) {
  Matrix h = outer(times(&s->precision, residual(s, z)));
  add_matrix(&h, -1, &s->precision);
  scale_matrix(&h, s->lambda * s->y * estimate_ratio(s, z) / ((1 - s->lambda) * (1 - s->lambda)));
  return h;
}

real estimate_drop(const Estimate *s, Vector z) {
  Vector shift = scale(s->lambda / (1 - s->lambda), subtract(z, s->mu));
  real growth = dot(times(&s->precision, shift), add(residual(s, s->mu), -0.5f, shift));
  real at_mean = estimate_ratio(s, s->mu);
  if (growth > 1) return s->y / s->lambda * (at_mean - estimate_ratio(s, z));
  return -s->y / s->lambda * at_mean * expm1(growth);
}

Vector estimate_peak(const Estimate *s) { return add(s->mu, 1 / s->lambda, subtract(s->x, s->mu)); }
