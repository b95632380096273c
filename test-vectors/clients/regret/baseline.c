// One-point gradient descent (Flaxman, Kalai and McMahan, 2005) on the box [−1, 1]^d.
// It meets the same losses and noise as the C client, and prints its total loss.
#include <stdlib.h>

#include "environment.h"
#include "support.h"

static double descend(Environment *environment, int rounds, double delta, double step) {
  int d = environment->dimension;
  Vector centre = zeros(d);
  double total = 0;
  for (int t = 1; t <= rounds; t++) {
    Vector w = draw_w(environment, t), direction = scale(1 / norm(w), w);
    double loss = loss_at(environment, t, add(centre, delta, direction));
    centre = add(centre, -step * d / delta * (loss + draw_noise(environment, t)), direction);
    for (int i = 0; i < d; i++) centre.at[i] = fmax(delta - 1, fmin(1 - delta, centre.at[i]));
    total += loss;
  }
  return total;
}

int main(int argc, char **argv) {
  char *text = argc == 3 ? read_text(stdin, EOF) : NULL;
  if (!text) fail("usage: baseline DELTA STEP < PROBLEM");
  Json problem = parse_json(text);
  Environment environment = read_environment(&problem, to_count(get(&problem, "dimension")));
  int rounds = to_count(get(&problem, "rounds"));
  printf("%.17g\n", descend(&environment, rounds, strtod(argv[1], NULL), strtod(argv[2], NULL)));
  free_environment(&environment);
  free_json(&problem);
  free(text);
  return 0;
}
