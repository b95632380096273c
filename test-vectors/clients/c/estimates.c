#include "estimates.h"

// r(z), arranged so that nothing cancels when X and z are close to μ.
static Vector residual(const Estimate *s, Vector z) {
  return scale(1 / (1 - s->lambda), add(subtract(s->x, s->mu), -s->lambda, subtract(z, s->mu)));
}

Estimate estimate_of(Vector mu, const Matrix *precision, Vector x, real y, real lambda) {
  Estimate s = {.mu = mu, .precision = *precision, .x = x, .y = y, .lambda = lambda};
  s.residual_at_mean = residual(&s, mu);
  s.ratio_at_mean = estimate_ratio(&s, mu);
  return s;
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
  real growth = dot(times(&s->precision, shift), add(s->residual_at_mean, -0.5f, shift));
  if (growth > 1) return s->y / s->lambda * (s->ratio_at_mean - estimate_ratio(s, z));
  return -s->y / s->lambda * s->ratio_at_mean * expm1(growth);
}

Vector estimate_peak(const Estimate *s) { return add(s->mu, 1 / s->lambda, subtract(s->x, s->mu)); }
