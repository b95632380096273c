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

void put_restart_form(Writer *out, RestartForm form) {
  put_real(out, "coefficient", form.kappa);
  put_real(out, "threshold", form.theta);
}

void put_move(Writer *out, const Round *round) {
  put_vector(out, "mu", round->mu);
  put_matrix(out, "precision", &round->precision);
  put_vector(out, "x", round->x);
  put_vector(out, "action", round->action);
}

void put_outcome(Writer *out, const Round *round) {
  put_real(out, "y", round->y);
  put_vector(out, "g", round->g);
  put_matrix(out, "h", &round->h);
  put_bool(out, "bonus", round->bonus);
  put_bool(out, "restart", round->restart);
}

void put_round(Writer *out, const Round *round) {
  put_vector(out, "w", round->w);
  put_move(out, round);
  put_real(out, "observed", round->observed);
  put_outcome(out, round);
}

static void put_header(Writer *out, const Json *problem, const Config *config) {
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
  put_format(out, "rounds", "%d", to_count(get(problem, "rounds")));
  if (config->convexified) {
    put_open(out, "restart", '{');
    put_format(out, "form", "\"convexified\"");
    put_restart_form(out, config->restart);
    put_close(out, '}');
  }
  put_close(out, '}');
  end_line(out);
}

Summary play(const Json *problem, const Config *config, Writer *trace, bool as_lines) {
  Environment environment = read_environment(problem, config->dimension);
  State state = start(config);
  Summary summary = {0};
  for (int t = 1, rounds = to_count(get(problem, "rounds")); t <= rounds; t++) {
    Round round;
    summary.breakdown = !ask(config, &state, draw_w(&environment, t), &round);
    if (summary.breakdown) break;
    real loss = loss_at(&environment, t, round.action);
    tell(config, &state, loss + draw_noise(&environment, t), &round);
    summary.rounds = t;
    summary.loss += (double)loss;
    summary.bonuses += round.bonus;
    summary.restarts += round.restart;
    if (!trace) continue;
    put_open(trace, NULL, '{');
    put_format(trace, "t", "%d", t);
    put_round(trace, &round);
    put_close(trace, '}');
    if (as_lines) end_line(trace);
  }
  free_state(&state);
  free_environment(&environment);
  return summary;
}

void run(const Json *problem, const char *trace_path) {
  Config config = read_config(problem);
  Writer trace = {.file = trace_path ? fopen(trace_path, "w") : NULL};
  if (trace_path && !trace.file) fail("cannot write %s", trace_path);
  if (trace.file) put_header(&trace, problem, &config);
  Summary s = play(problem, &config, trace.file ? &trace : NULL, true);
  if (trace.file && (ferror(trace.file) || fclose(trace.file))) fail("cannot write %s", trace_path);
  printf("{\"rounds\":%d,\"loss\":%.17g,\"bonuses\":%d,\"restarts\":%d,\"breakdown\":%s}\n",
         s.rounds, s.loss, s.bonuses, s.restarts, s.breakdown ? "true" : "false");
  free(config.body.constraints);
}
