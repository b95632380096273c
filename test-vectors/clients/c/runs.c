#include "runs.h"

#include <stdlib.h>

#include "environment.h"
#include "problems.h"
#include "support.h"

void put_tuning(Writer *out, Tuning tuning) {
  put_real(out, "eta", tuning.eta);
  put_real(out, "lambda", tuning.lambda);
  put_real(out, "sigma2", tuning.sigma2);
  put_real(out, "epsilon", tuning.epsilon);
  put_real(out, "gamma", tuning.gamma);
  put_real(out, "fmax", tuning.fmax);
}

void put_round(Writer *out, const Round *round) {
  put_vector(out, "mu", round->mu);
  put_matrix(out, "precision", &round->precision);
  put_vector(out, "w", round->w);
  put_vector(out, "x", round->x);
  put_vector(out, "action", round->action);
  put_real(out, "observed", round->observed);
  put_real(out, "y", round->y);
  put_vector(out, "g", round->g);
  put_matrix(out, "h", &round->h);
  put_bool(out, "bonus", round->bonus);
  put_bool(out, "restart", round->restart);
}

static void put_header(Writer *out, const Json *problem, const Config *config, int rounds) {
  put_open(out, NULL, '{');
  put_format(out, "format", "\"bco-trace/1\"");
  put_format(out, "arithmetic", "\"%s\"", REAL_NAME);
  put_json(out, "setting", get(problem, "setting"));
  put_format(out, "dimension", "%d", config->dimension);
  put_json(out, "body", get(problem, "body"));
  put_open(out, "tuning", '{');
  put_tuning(out, config->tuning);
  put_close(out, '}');
  put_bool(out, "focus", config->focus);
  put_format(out, "rounds", "%d", rounds);
  if (config->convexified) {
    put_open(out, "restart", '{');
    put_format(out, "form", "\"convexified\"");
    put_real(out, "coefficient", config->restart.kappa);
    put_real(out, "threshold", config->restart.theta);
    put_close(out, '}');
  }
  put_close(out, '}');
  end_line(out);
}

static void put_line(Writer *out, int t, const Round *round) {
  put_open(out, NULL, '{');
  put_format(out, "t", "%d", t);
  put_round(out, round);
  put_close(out, '}');
  end_line(out);
}

void run(const Json *problem, const char *trace_path) {
  Config config = read_config(problem);
  Environment environment = read_environment(problem, config.dimension);
  int rounds = to_count(get(problem, "rounds")), t, bonuses = 0, restarts = 0;
  Writer trace = {.file = trace_path ? fopen(trace_path, "w") : NULL};
  if (trace_path && !trace.file) fail("cannot write %s", trace_path);
  if (trace.file) put_header(&trace, problem, &config, rounds);

  State state = start(&config);
  Round round;
  double total = 0;
  for (t = 1; t <= rounds && begin_round(&config, &state, draw_w(&environment, t), &round); t++) {
    real loss = loss_at(&environment, t, round.action);
    end_round(&config, &state, loss + draw_noise(&environment, t), &round);
    total += (double)loss;
    bonuses += round.bonus;
    restarts += round.restart;
    if (trace.file) put_line(&trace, t, &round);
  }
  if (trace.file && (ferror(trace.file) || fclose(trace.file))) fail("cannot write %s", trace_path);
  printf("{\"rounds\":%d,\"loss\":%.17g,\"bonuses\":%d,\"restarts\":%d,\"breakdown\":%s}\n", t - 1,
         total, bonuses, restarts, t <= rounds ? "true" : "false");
  free_state(&state);
  free_environment(&environment);
  free(config.body.constraints);
}
