// The restart test (step 9): a search for the global maximum G.
#ifndef RESTARTS_H
#define RESTARTS_H

#include "bodies.h"
#include "estimates.h"
#include "tunings.h"

// The function that step 9 maximises over the region K_t. The last estimate is round t's.
typedef struct {
  const Estimate *estimates;
  int count;
  const Region *region;
  Tuning tuning;
  RestartForm form;
} Objective;

// The largest value found, which stands for G. The search ends at the first value above `enough`.
real search(const Objective *objective, real enough);
bool must_restart(const Objective *objective);

#endif
