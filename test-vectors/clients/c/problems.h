// Reads the settings of a bco-problem/1 object (formats.md). `bco run` validates one in full.
#ifndef PROBLEMS_H
#define PROBLEMS_H

#include "json.h"
#include "learner.h"

// The caller frees the constraints of the body, in both.
Region read_body(const Json *body, int d);
Config read_config(const Json *problem);

PaperInputs read_paper_inputs(const Json *tuning, double n, int d);

#endif
