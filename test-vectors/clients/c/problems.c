#include "problems.h"

#include "support.h"

Region read_body(const Json *body, int d) {
  const Json *type = get(body, "type");
  real radius = (real)get_or(body, "radius", 1);
  Matrix identity = diagonal(d, 1);
  Region region = {0};
  if (is(type, "polytope")) {
    const Json *a = get(body, "a"), *b = get(body, "b");
    for (int i = 0; i < a->count; i++) {
      cut_by_half_space(&region, to_vector(item(a, i)), (real)to_double(item(b, i)));
    }
  } else if (is(type, "ellipsoid")) {
    Matrix q = get_matrix(body, "q");
    cut_by_ellipsoid(&region, find(body, "centre") ? get_vector(body, "centre") : zeros(d), &q, 1);
  } else if (is(type, "box")) {
    for (int i = 0; i < d; i++) {
      cut_by_half_space(&region, identity.row[i], radius);
      cut_by_half_space(&region, scale(-1, identity.row[i]), radius);
    }
  } else if (is(type, "ball")) {
    cut_by_ellipsoid(&region, zeros(d), &identity, radius * radius);
  } else {
    fail("unknown body type %.*s", type->length, type->text);
  }
  return region;
}

PaperInputs read_paper_inputs(const Json *tuning, double n, int d) {
  double l = log_factor(n, d, get_or(tuning, "delta", 1 / n), get_or(tuning, "c", 1));
  return (PaperInputs){n, d, l, get_or(tuning, "m", 1 / sqrt((double)d))};
}

static void read_tuning(const Json *problem, Config *config) {
  const Json *given = get(problem, "tuning"), *preset = find(given, "preset");
  RestartForm convexified = {0};
  if (!preset) {
    config->tuning = (Tuning){get_real(given, "eta"),          get_real(given, "lambda"),
                              get_real(given, "sigma2"),       get_real(given, "epsilon"),
                              (real)get_or(given, "gamma", 0), get_real(given, "fmax")};
  } else if (is(preset, "paper")) {
    double n = get_or(given, "horizon", get_or(problem, "rounds", 1));
    PaperInputs in = read_paper_inputs(given, n, config->dimension);
    config->tuning = config->adversarial ? adversarial_tuning(in) : stochastic_tuning(in);
    convexified = convexified_form(config->tuning, in);
  } else {
    fail("unknown preset %.*s", preset->length, preset->text);
  }
  if (!in_range(config->tuning, config->adversarial)) fail("the tuning is out of range");

  const Json *restart = find(problem, "restart");
  config->restart = printed_form(config->tuning);
  config->convexified = restart && is(get(restart, "form"), "convexified");
  if (config->convexified) {
    bool kappa_given = !preset || find(restart, "coefficient");
    bool theta_given = !preset || find(restart, "threshold");
    config->restart.kappa = kappa_given ? get_real(restart, "coefficient") : convexified.kappa;
    config->restart.theta = theta_given ? get_real(restart, "threshold") : convexified.theta;
  }
}

Config read_config(const Json *problem) {
  const Json *setting = get(problem, "setting");
  Config config = {.adversarial = is(setting, "adversarial"),
                   .focus = !is(find(problem, "focus"), "false"),
                   .dimension = to_count(get(problem, "dimension"))};
  if (!config.adversarial && !is(setting, "stochastic")) fail("unknown setting");
  if (config.dimension > MAX_DIMENSION) fail("rebuild with -DMAX_DIMENSION=%d", config.dimension);
  read_tuning(problem, &config);
  config.body = read_body(get(problem, "body"), config.dimension);
  return config;
}
