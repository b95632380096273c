#include "generator.h"

#include <math.h>

Streams streams(uint64_t seed) {
  SplitMix64 root = {seed};
  Streams result;  // An initialiser list would leave the order of the calls open.
  result.sampling.state = draw_output(&root);
  result.noise.state = draw_output(&root);
  result.level.state = draw_output(&root);
  return result;
}

uint64_t draw_output(SplitMix64 *generator) {
  uint64_t z = generator->state += UINT64_C(0x9E3779B97F4A7C15);
  z = (z ^ (z >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
  z = (z ^ (z >> 27)) * UINT64_C(0x94D049BB133111EB);
  return z ^ (z >> 31);
}

double draw_uniform(SplitMix64 *generator) {
  return (double)(draw_output(generator) >> 11) * 0x1p-53;
}

double draw_normal(SplitMix64 *generator) {
  for (;;) {
    double u = 1 - draw_uniform(generator);
    double x = (2 * draw_uniform(generator) - 1) / u;
    if (x * x <= -4 * log(u)) return x;
  }
}
