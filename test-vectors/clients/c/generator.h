// The seeded draws (algorithm.md, section 5). They are binary64 in every arithmetic.
#ifndef GENERATOR_H
#define GENERATOR_H

#include <stdint.h>

typedef struct {
  uint64_t state;
} SplitMix64;

typedef struct {
  SplitMix64 sampling, noise, level;
} Streams;

Streams streams(uint64_t seed);
uint64_t draw_output(SplitMix64 *generator);
double draw_uniform(SplitMix64 *generator);
double draw_normal(SplitMix64 *generator);

#endif
