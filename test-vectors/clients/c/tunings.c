#include "tunings.h"

bool in_range(Tuning t, bool adversarial) {
  return t.eta > 0 && t.sigma2 > 0 && t.fmax > 0 && t.lambda > 0 && t.lambda < 1 && t.epsilon > 0 &&
         2 * t.epsilon < 1 && (!adversarial || (t.gamma > 0 && 2 * t.gamma < 1));
}

double log_factor(double n, double d, double delta, double c) {
  return c * (1 + log(fmax(fmax(n, d), 1 / delta)));
}

Tuning adversarial_tuning(PaperInputs in) {
  return (Tuning){
      .eta = (real)sqrt(in.d / (in.n * pow(in.l, 3))),
      .lambda = (real)(1 / (pow(in.d, 3) * pow(in.l, 5))),
      .sigma2 = (real)(1 / pow(in.d, 2)),
      .epsilon = (real)(pow(in.d, 3.5) * pow(in.l, 8.5) / sqrt(in.n)),
      .gamma = (real)(1 / (4 * in.d * in.l)),
      .fmax = (real)(pow(in.d, 5) * pow(in.l, 8)),
  };
}

Tuning stochastic_tuning(PaperInputs in) {
  return (Tuning){
      .eta = (real)(in.m * in.d / sqrt(in.n)),
      .lambda = (real)(5 / (in.m * pow(in.d, 1.5) * pow(in.l, 3))),
      .sigma2 = (real)(1 / (16 * pow(in.m, 2) * in.d * pow(in.l, 3))),
      .epsilon = (real)(in.m * pow(in.d, 2) * pow(in.l, 5) / sqrt(in.n)),
      .gamma = 0,
      .fmax = (real)(25 * pow(in.m, 2) * pow(in.d, 3) * pow(in.l, 5)),
  };
}

RestartForm printed_form(Tuning t) { return (RestartForm){0, t.gamma * t.fmax / 32}; }

RestartForm convexified_form(Tuning t, PaperInputs in) {
  return (RestartForm){
      .kappa = t.lambda * (real)(160 * pow(in.l, 3) * sqrt(in.n * in.d)),
      .theta = t.fmax * (real)(160 / (pow(in.d, 2) * pow(in.l, 2.5))) + printed_form(t).theta,
  };
}
