// The constants of a run, and the paper's choices for them (algorithm.md, sections 1, 3 and 4).
#ifndef TUNINGS_H
#define TUNINGS_H

#include <stdbool.h>

#include "real.h"

typedef struct {
  real eta, lambda, sigma2, epsilon, gamma, fmax;
} Tuning;

typedef struct {
  real kappa, theta;
} RestartForm;

// n, d, L and M. They are binary64 in every arithmetic, since n can exceed the range of binary32.
typedef struct {
  double n, d, l, m;
} PaperInputs;

bool in_range(Tuning tuning, bool adversarial);
double log_factor(double n, double d, double delta, double c);  // L
Tuning adversarial_tuning(PaperInputs in);
Tuning stochastic_tuning(PaperInputs in);
RestartForm printed_form(Tuning tuning);
RestartForm convexified_form(Tuning tuning, PaperInputs in);

#endif
