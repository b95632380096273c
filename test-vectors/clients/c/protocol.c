#include "protocol.h"

#include <inttypes.h>
#include <stdlib.h>

#include "generator.h"
#include "minimiser.h"
#include "problems.h"
#include "restarts.h"
#include "runs.h"

static Region body_of(const Json *in) {
  return read_body(get(in, "body"), to_count(get(in, "dimension")));
}

static real overshoot_of(const Json *in) {
  Region body = body_of(in);
  real over = overshoot(&body, get_real(in, "epsilon"), get_vector(in, "x"));
  free(body.constraints);
  return over;
}

static Estimate read_estimate(const Json *in, real lambda) {
  Matrix precision = get_matrix(in, "precision");
  real y = (real)get_or(in, "y", 0);
  return estimate_of(get_vector(in, "mu"), &precision, get_vector(in, "x"), y, lambda);
}

static Bonuses read_bonuses(const Json *pairs) {
  Bonuses taken = {0};
  for (int i = 0; i < pairs->count; i++) {
    Matrix precision = get_matrix(item(pairs, i), "precision");
    take_bonus(&taken, get_vector(item(pairs, i), "mu"), &precision);
  }
  return taken;
}

static State read_state(const Config *config, const Json *history) {
  State state = start(config);
  for (int i = 0; i < history->count; i++) {
    Estimate s = read_estimate(item(history, i), config->tuning.lambda);
    remember(&state, &s);
    if (config->focus) cut_by_ellipsoid(&state.region, s.mu, &s.precision, config->tuning.fmax);
    if (is(get(item(history, i), "bonus"), "true")) take_bonus(&state.taken, s.mu, &s.precision);
  }
  return state;
}

static void hello(const Json *in, Writer *out) {
  (void)in;
  put_format(out, "arithmetic", "\"%s\"", REAL_NAME);
}

static void answer_gauge(const Json *in, Writer *out) {
  Region body = body_of(in);
  put_real(out, "gauge", gauge(&body, get_vector(in, "x")));
  free(body.constraints);
}

static void answer_extension(const Json *in, Writer *out) {
  real over = overshoot_of(in), epsilon = get_real(in, "epsilon"), loss = get_real(in, "loss");
  put_real(out, "overshoot", over);
  put_real(out, "nudge", nudge(over, epsilon));
  put_real(out, "e", over * loss + nudge(over, epsilon));
  put_real(out, "f", response(loss, over, epsilon));
}

static void answer_minimiser(const Json *in, Writer *out) {
  Region body = body_of(in), region = shrink(&body, get_real(in, "epsilon"));
  const Json *pairs = get(in, "ellipsoids");
  for (int i = 0; i < pairs->count; i++) {
    Matrix shape = get_matrix(item(pairs, i), "precision");
    cut_by_ellipsoid(&region, get_vector(item(pairs, i), "mu"), &shape, get_real(in, "fmax"));
  }
  Matrix precision = get_matrix(in, "precision");
  put_vector(out, "mu", minimise(&precision, get_vector(in, "linear"), &region));
  free(region.constraints);
  free(body.constraints);
}

static void answer_sample(const Json *in, Writer *out) {
  Matrix precision = get_matrix(in, "precision");
  put_vector(out, "x", sample(get_vector(in, "mu"), &precision, get_vector(in, "w")));
}

static void answer_action(const Json *in, Writer *out) {
  real over = overshoot_of(in);
  put_vector(out, "action", action_of(get_vector(in, "x"), over));
  put_real(out, "y", response(get_real(in, "observed"), over, get_real(in, "epsilon")));
}

static void answer_ratio(const Json *in, Writer *out) {
  Estimate s = read_estimate(in, get_real(in, "lambda"));
  put_real(out, "ratio", estimate_ratio(&s, get_vector(in, "z")));
}

static void answer_estimate(const Json *in, Writer *out) {
  Estimate s = read_estimate(in, get_real(in, "lambda"));
  Vector z = get_vector(in, "z");
  Matrix hessian = estimate_hessian(&s, z);
  put_real(out, "value", estimate_value(&s, z));
  put_vector(out, "gradient", estimate_gradient(&s, z));
  put_matrix(out, "hessian", &hessian);
}

static void answer_loewner(const Json *in, Writer *out) {
  Matrix a = get_matrix(in, "a"), b = get_matrix(in, "b");
  put_bool(out, "holds", loewner(&a, &b));
}

static void answer_bonus_centre(const Json *in, Writer *out) {
  Bonuses taken = read_bonuses(get(in, "bonuses"));
  BonusSummary summary = summarise(&taken);
  put_vector(out, "z", summary.z);
  put_real(out, "c", summary.c);
  free(taken.items);
}

static void answer_bonus(const Json *in, Writer *out) {
  Bonuses taken = read_bonuses(get(in, "bonuses"));
  Matrix precision = get_matrix(in, "precision");
  int which = bonus_case(&taken, get_vector(in, "mu"), &precision, get_real(in, "fmax"));
  put_format(out, "case", "%d", which);
  free(taken.items);
}

static void answer_update(const Json *in, Writer *out) {
  Potential phi = {get_matrix(in, "precision"), get_vector(in, "linear")};
  Matrix h = get_matrix(in, "h");
  Vector mu = get_vector(in, "mu"), g = get_vector(in, "g");
  update(&phi, mu, g, &h, get_real(in, "eta"), get_real(in, "gamma"));
  put_matrix(out, "precision", &phi.precision);
  put_vector(out, "linear", phi.b);
}

static void answer_restart(const Json *in, Writer *out) {
  Config config = read_config(in);
  State state = read_state(&config, get(in, "history"));
  Objective objective = restart_objective(&config, &state);
  put_bool(out, "restart", must_restart(&objective));
  free_state(&state);
  free(config.body.constraints);
}

static void answer_tuning(const Json *in, Writer *out) {
  int d = to_count(get(in, "dimension"));
  PaperInputs paper = read_paper_inputs(in, to_double(get(in, "horizon")), d);
  bool adversarial = is(get(in, "setting"), "adversarial");
  Tuning tuning = adversarial ? adversarial_tuning(paper) : stochastic_tuning(paper);
  put_real(out, "logFactor", (real)paper.l);
  put_tuning(out, tuning);
  if (adversarial) put_restart_form(out, convexified_form(tuning, paper));
}

static void answer_generator(const Json *in, Writer *out) {
  SplitMix64 root = {to_unsigned(get(in, "seed"))};
  Streams s = streams(root.state);
  int count = to_count(get(in, "count"));
  put_open(out, "outputs", '[');
  for (int i = 0; i < count; i++) put_format(out, NULL, "\"%" PRIu64 "\"", draw_output(&root));
  put_close(out, ']');
  put_open(out, "uniforms", '[');
  for (int i = 0; i < count; i++) put_format(out, NULL, "%.17g", draw_uniform(&s.noise));
  put_close(out, ']');
  put_open(out, "normals", '[');
  for (int i = 0; i < count; i++) put_format(out, NULL, "%.17g", draw_normal(&s.sampling));
  put_close(out, ']');
}

static void answer_round(const Json *in, Writer *out) {
  Config config = read_config(in);
  State state = read_state(&config, get(in, "history"));
  state.potential = (Potential){get_matrix(in, "precision"), get_vector(in, "linear")};
  Round round;
  bool began = ask(&config, &state, get_vector(in, "w"), &round);
  put_bool(out, "breakdown", !began);
  if (began) {
    tell(&config, &state, get_real(in, "observed"), &round);
    put_round(out, &round);
    put_matrix(out, "nextPrecision", &state.potential.precision);
    put_vector(out, "nextLinear", state.potential.b);
  }
  free_state(&state);
  free(config.body.constraints);
}

static void answer_run(const Json *in, Writer *out) {
  Config config = read_config(in);
  put_open(out, "trace", '[');
  Summary summary = play(in, &config, out, false);
  put_close(out, ']');
  put_bool(out, "breakdown", summary.breakdown);
  free(config.body.constraints);
}

static const struct {
  const char *name;
  void (*answer)(const Json *in, Writer *out);
} OPERATIONS[] = {
    {"hello", hello},
    {"gauge", answer_gauge},
    {"extension", answer_extension},
    {"minimiser", answer_minimiser},
    {"sample", answer_sample},
    {"action", answer_action},
    {"ratio", answer_ratio},
    {"estimate", answer_estimate},
    {"loewner", answer_loewner},
    {"bonus-centre", answer_bonus_centre},
    {"bonus", answer_bonus},
    {"update", answer_update},
    {"restart", answer_restart},
    {"tuning", answer_tuning},
    {"generator", answer_generator},
    {"round", answer_round},
    {"run", answer_run},
};

void answer_conform(const Json *request, Writer *out) {
  for (size_t i = 0; i < sizeof OPERATIONS / sizeof *OPERATIONS; i++) {
    if (!is(get(request, "op"), OPERATIONS[i].name)) continue;
    put_open(out, "output", '{');
    OPERATIONS[i].answer(get(request, "input"), out);
    put_close(out, '}');
    return;
  }
  put_bool(out, "unsupported", true);
}
