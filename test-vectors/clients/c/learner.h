// The state and one round of the algorithm (algorithm.md, sections 2 and 3). Start reading here.
#ifndef LEARNER_H
#define LEARNER_H

#include "bodies.h"
#include "bonuses.h"
#include "restarts.h"

typedef struct {
  bool adversarial, focus, convexified;
  int dimension;
  Region body;
  Tuning tuning;
  RestartForm restart;
} Config;

// Φ(x) = ½xᵀPx + bᵀx.
typedef struct {
  Matrix precision;
  Vector b;
} Potential;

typedef struct {
  Potential potential;
  Region region;  // K_ε, then the focus ellipsoids
  Bonuses taken;
  Estimate *estimates;
  int estimate_count;
} State;

// What one round computed. The names are those of a trace line.
typedef struct {
  Vector mu, w, x, action, g;
  Matrix precision, h;
  real observed, y;
  bool bonus, restart;
} Round;

State start(const Config *config);
void free_state(State *state);
void remember(State *state, const Estimate *estimate);

Vector sample(Vector mu, const Matrix *precision, Vector w);
real overshoot(const Region *body, real epsilon, Vector x);  // π₊(x)
real nudge(real over, real epsilon);                         // v, from π₊
Vector action_of(Vector x, real over);
real response(real observed, real over, real epsilon);  // Y
// gamma is γ_t.
void update(Potential *phi, Vector mu, Vector g, const Matrix *h, real eta, real gamma);
Objective restart_objective(const Config *config, const State *state);

// Steps 1 to 4, up to the action. Returns false if the run breaks down in this round.
bool ask(const Config *config, const State *state, Vector w, Round *round);
// The rest of the round.
void tell(const Config *config, State *state, real observed, Round *round);

#endif
