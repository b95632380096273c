#include "learner.h"

#include <stdlib.h>

#include "minimiser.h"
#include "support.h"

State start(const Config *config) {
  int d = config->dimension;
  return (State){.potential = {diagonal(d, 1 / config->tuning.sigma2), zeros(d)},
                 .region = shrink(&config->body, config->tuning.epsilon)};
}

void free_state(State *state) {
  free(state->region.constraints);
  free(state->taken.items);
  free(state->estimates);
}

void remember(State *state, const Estimate *estimate) {
  state->estimates = grow(state->estimates, state->estimate_count, sizeof *estimate);
  state->estimates[state->estimate_count++] = *estimate;
}

Vector sample(Vector mu, const Matrix *precision, Vector w) {
  Matrix lower = cholesky(precision);
  return add(mu, 1, solve_transposed(&lower, w));
}

real overshoot(const Region *body, real epsilon, Vector x) {
  return fmax((real)1, gauge(body, x) / (1 - epsilon));
}

real nudge(real over, real epsilon) { return (over - 1) / epsilon; }

Vector action_of(Vector x, real over) { return scale(1 / over, x); }

real response(real observed, real over, real epsilon) {
  return over * observed + 2 * nudge(over, epsilon);
}

void update(Potential *phi, Vector mu, Vector g, const Matrix *h, real eta, real gamma) {
  phi->b = add(phi->b, eta, g);
  phi->b = add(phi->b, -eta / 2, times(h, mu));
  phi->b = add(phi->b, 2 * gamma, times(&phi->precision, mu));
  scale_matrix(&phi->precision, 1 - 2 * gamma);
  add_matrix(&phi->precision, eta / 2, h);
}

Objective restart_objective(const Config *config, const State *state) {
  return (Objective){state->estimates, state->estimate_count, &state->region, config->tuning,
                     config->restart};
}

bool ask(const Config *config, const State *state, Vector w, Round *round) {
  *round = (Round){.precision = state->potential.precision, .w = w};
  if (!is_positive_definite(&round->precision)) return false;
  round->mu = minimise(&round->precision, state->potential.b, &state->region);
  round->x = sample(round->mu, &round->precision, w);
  round->action = action_of(round->x, overshoot(&config->body, config->tuning.epsilon, round->x));
  return true;
}

void tell(const Config *config, State *state, real observed, Round *round) {
  Tuning tuning = config->tuning;
  Vector mu = round->mu;
  const Matrix *precision = &round->precision;
  round->observed = observed;
  round->y = response(observed, overshoot(&config->body, tuning.epsilon, round->x), tuning.epsilon);

  Estimate estimate = estimate_of(mu, precision, round->x, round->y, tuning.lambda);
  round->g = estimate_gradient(&estimate, mu);
  round->h = estimate_hessian(&estimate, mu);
  if (config->focus) cut_by_ellipsoid(&state->region, mu, precision, tuning.fmax);

  if (config->adversarial) {
    int which = bonus_case(&state->taken, mu, precision, tuning.fmax);
    round->bonus = which == 2 || which == 3;
  }
  if (round->bonus) take_bonus(&state->taken, mu, precision);
  update(&state->potential, mu, round->g, &round->h, tuning.eta, round->bonus ? tuning.gamma : 0);

  if (config->adversarial) {
    remember(state, &estimate);
    Objective objective = restart_objective(config, state);
    round->restart = must_restart(&objective);
  }
  if (round->restart) {
    free_state(state);
    *state = start(config);
  }
}
