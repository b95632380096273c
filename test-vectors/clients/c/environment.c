#include "environment.h"

#include <stdlib.h>

#include "support.h"

static void add_piece(Segment *segment, const Json *slope, const Json *offset) {
  segment->pieces = grow(segment->pieces, segment->piece_count, sizeof(Piece));
  segment->pieces[segment->piece_count++] = (Piece){to_vector(slope), (real)to_double(offset)};
}

static void add_segment(Environment *e, const Json *loss, int rounds) {
  const Json *type = get(loss, "type");
  Segment segment = {.rounds = rounds, .square = diagonal(e->dimension, 0)};
  if (is(type, "quadratic")) {
    segment.square = get_matrix(loss, "a");
    add_piece(&segment, get(loss, "b"), get(loss, "c"));
  } else if (is(type, "max-affine")) {
    const Json *slopes = get(loss, "slopes"), *offsets = get(loss, "offsets");
    for (int i = 0; i < slopes->count; i++) add_piece(&segment, item(slopes, i), item(offsets, i));
  } else {
    fail("unknown loss type %.*s", type->length, type->text);
  }
  e->segments = grow(e->segments, e->segment_count, sizeof segment);
  e->segments[e->segment_count++] = segment;
  e->period += rounds;
}

static void read_noise(Environment *e, const Json *noise) {
  const Json *type = get(noise, "type");
  if (is(type, "none")) return;
  if (!is(type, "gaussian") && !is(type, "bounded")) fail("unknown noise type");
  e->law = is(type, "gaussian") ? GAUSSIAN : BOUNDED;
  e->noise_size = get_real(noise, e->law == GAUSSIAN ? "deviation" : "bound");
}

Environment read_environment(const Json *problem, int dimension) {
  Environment e = {.dimension = dimension, .draws = find(problem, "draws")};
  const Json *loss = get(problem, "loss");
  if (is(get(loss, "type"), "schedule")) {
    const Json *segments = get(loss, "segments");
    if (segments->count == 0) fail("the schedule is empty");
    for (int i = 0; i < segments->count; i++) {
      add_segment(&e, get(item(segments, i), "loss"), to_count(get(item(segments, i), "rounds")));
    }
  } else {
    add_segment(&e, loss, 1);
  }
  if (!e.draws) e.streams = streams(to_unsigned(get(problem, "seed")));
  if (find(problem, "noise")) read_noise(&e, get(problem, "noise"));
  return e;
}

void free_environment(Environment *e) {
  for (int i = 0; i < e->segment_count; i++) free(e->segments[i].pieces);
  free(e->segments);
}

real loss_at(const Environment *e, int t, Vector x) {
  const Segment *segment = e->segments;
  for (long long k = (t - 1) % e->period; k >= segment->rounds; segment++) k -= segment->rounds;
  real largest = -(real)INFINITY;
  for (int i = 0; i < segment->piece_count; i++) {
    largest = fmax(largest, dot(segment->pieces[i].slope, x) + segment->pieces[i].offset);
  }
  return quadratic(&segment->square, x) + largest;
}

Vector draw_w(Environment *e, int t) {
  if (e->draws) return to_vector(item(get(e->draws, "gaussian"), t - 1));
  Vector w = zeros(e->dimension);
  for (int i = 0; i < w.n; i++) w.at[i] = (real)draw_normal(&e->streams.sampling);
  return w;
}

real draw_noise(Environment *e, int t) {
  const Json *listed = e->draws ? find(e->draws, "noise") : NULL;
  if (listed) return (real)to_double(item(listed, t - 1));
  if (e->law == GAUSSIAN) return e->noise_size * (real)draw_normal(&e->streams.noise);
  if (e->law == BOUNDED) return e->noise_size * (real)(2 * draw_uniform(&e->streams.noise) - 1);
  return 0;
}
