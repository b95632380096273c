#include "challenge.h"

#include <stdlib.h>

#include "problems.h"
#include "runs.h"

void end_game(Player *player) {
  free_state(&player->state);
  free(player->config.body.constraints);
  *player = (Player){.own_draws = player->own_draws};
}

static void answer_hello(const Player *player, Writer *out) {
  put_format(out, "arithmetic", "\"%s\"", REAL_NAME);
  put_bool(out, "takesDraws", !player->own_draws);
}

static bool can_play(const Json *config) {
  const Json *type = get(get(config, "body"), "type");
  return to_count(get(config, "dimension")) <= MAX_DIMENSION && !is(type, "lp-ball");
}

static void start_game(Player *player, const Json *in) {
  end_game(player);
  player->config = read_config(in);
  player->state = start(&player->config);
}

static Vector draw(const Player *player, const Json *in) {
  if (!player->own_draws) return get_vector(in, "w");
  Vector w = zeros(player->config.dimension);
  for (int i = 0; i < w.n; i++) w.at[i] = (real)draw_normal(player->own_draws);
  return w;
}

static void answer_ask(Player *player, const Json *in, Writer *out) {
  if (ask(&player->config, &player->state, draw(player, in), &player->round)) {
    put_move(out, &player->round);
  } else {
    put_bool(out, "breakdown", true);
  }
}

static void answer_tell(Player *player, const Json *in, Writer *out) {
  tell(&player->config, &player->state, get_real(in, "observed"), &player->round);
  put_outcome(out, &player->round);
}

void answer_challenge(Player *player, const Json *request, Writer *out) {
  const Json *op = get(request, "op"), *in = get(request, "input");
  if (!(is(op, "hello") || (is(op, "start") && can_play(in)) || is(op, "ask") || is(op, "tell"))) {
    put_bool(out, "unsupported", true);
    return;
  }
  put_open(out, "output", '{');
  if (is(op, "hello")) answer_hello(player, out);
  if (is(op, "start")) start_game(player, in);
  if (is(op, "ask")) answer_ask(player, in, out);
  if (is(op, "tell")) answer_tell(player, in, out);
  put_close(out, '}');
}
