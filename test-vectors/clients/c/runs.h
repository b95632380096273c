// Runs a problem and writes its bco-trace/1 trace (formats.md).
#ifndef RUNS_H
#define RUNS_H

#include "json.h"
#include "learner.h"

typedef struct {
  int rounds, bonuses, restarts;
  double loss;  // The total, before noise
  bool breakdown;
} Summary;

// These write members of an object that the caller has opened.
void put_tuning(Writer *out, Tuning tuning);
void put_restart_form(Writer *out, RestartForm form);
void put_move(Writer *out, const Round *round);     // What ask() computed
void put_outcome(Writer *out, const Round *round);  // What tell() computed
void put_round(Writer *out, const Round *round);

// Plays the problem. Unless trace is NULL, it gets an object for each round: a line, or an entry.
Summary play(const Json *problem, const Config *config, Writer *trace, bool as_lines);

// Prints a summary on standard output. trace_path may be NULL.
void run(const Json *problem, const char *trace_path);

#endif
