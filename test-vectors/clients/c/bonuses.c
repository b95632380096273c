#include "bonuses.h"

#include "support.h"

void take_bonus(Bonuses *taken, Vector mu, const Matrix *precision) {
  taken->items = grow(taken->items, taken->count, sizeof(Bonus));
  taken->items[taken->count++] = (Bonus){mu, *precision};
}

bool loewner(const Matrix *a, const Matrix *b) {
  Matrix difference = *b;
  add_matrix(&difference, -1, a);
  return is_positive_semidefinite(difference);
}

BonusSummary summarise(const Bonuses *taken) {
  int d = taken->items[0].mu.n;
  BonusSummary summary = {.total = diagonal(d, 0)};
  Vector weighted = zeros(d);
  for (int s = 0; s < taken->count; s++) {
    add_matrix(&summary.total, 1, &taken->items[s].precision);
    weighted = add(weighted, 1, times(&taken->items[s].precision, taken->items[s].mu));
  }
  summary.z = solve(&summary.total, weighted);
  for (int s = 0; s < taken->count; s++) {
    summary.c += quadratic(&taken->items[s].precision, subtract(summary.z, taken->items[s].mu));
  }
  return summary;
}

int bonus_case(const Bonuses *taken, Vector mu, const Matrix *precision, real f) {
  if (taken->count == 0) return 2;
  BonusSummary summary = summarise(taken);
  if (summary.c >= f / 24) return 1;
  if (!loewner(precision, &summary.total)) return 2;
  return quadratic(precision, subtract(mu, summary.z)) >= f / 3 ? 3 : 4;
}
