// Runs a problem and writes its bco-trace/1 trace (formats.md).
#ifndef RUNS_H
#define RUNS_H

#include "json.h"
#include "learner.h"

// These write members of an object that the caller has opened.
void put_tuning(Writer *out, Tuning tuning);
void put_round(Writer *out, const Round *round);

// Prints a summary on standard output. trace_path may be NULL.
void run(const Json *problem, const char *trace_path);

#endif
