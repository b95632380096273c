// The losses and the random draws of a problem (formats.md).
#ifndef ENVIRONMENT_H
#define ENVIRONMENT_H

#include "generator.h"
#include "json.h"

typedef struct {
  Vector slope;
  real offset;
} Piece;

// xᵀ·square·x plus the largest piece, which covers both types of loss.
typedef struct {
  int rounds, piece_count;
  Matrix square;
  Piece *pieces;
} Segment;

typedef struct {
  int dimension, segment_count;
  long long period;
  Segment *segments;
  const Json *draws;  // NULL in a seeded problem
  Streams streams;
  enum { NO_NOISE, GAUSSIAN, BOUNDED } law;
  real noise_size;
} Environment;

// The result points into the problem.
Environment read_environment(const Json *problem, int dimension);
void free_environment(Environment *environment);

real loss_at(const Environment *environment, int t, Vector x);  // ℓ_t(x)

// Call each once a round.
Vector draw_w(Environment *environment, int t);
real draw_noise(Environment *environment, int t);

#endif
