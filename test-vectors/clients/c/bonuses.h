// Whether a round takes a bonus (step 7).
#ifndef BONUSES_H
#define BONUSES_H

#include "linear.h"

typedef struct {
  Vector mu;
  Matrix precision;
} Bonus;

// E.
typedef struct {
  int count;
  Bonus *items;
} Bonuses;

// S, z and c.
typedef struct {
  Matrix total;
  Vector z;
  real c;
} BonusSummary;

void take_bonus(Bonuses *taken, Vector mu, const Matrix *precision);
bool loewner(const Matrix *a, const Matrix *b);  // A ⪯ B
BonusSummary summarise(const Bonuses *taken);    // E must not be empty.

// The first case that applies. Cases 2 and 3 take a bonus.
int bonus_case(const Bonuses *taken, Vector mu, const Matrix *precision, real f);

#endif
