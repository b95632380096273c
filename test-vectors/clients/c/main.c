// An example implementation of specs/algorithm.md.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "runs.h"
#include "server.h"
#include "support.h"

static void run_file(const char *path, const char *trace_path) {
  FILE *in = fopen(path, "r");
  if (!in) fail("cannot read %s", path);
  char *text = read_text(in, EOF);
  fclose(in);
  if (!text) fail("%s is empty", path);
  Json problem = parse_json(text);
  if (!is(find(&problem, "format"), "bco-problem/1")) fail("%s is not bco-problem/1", path);
  run(&problem, trace_path);
  free_json(&problem);
  free(text);
}

static uint64_t read_seed(const char *text) {
  errno = 0;
  uint64_t seed = strtoull(text, NULL, 10);
  if (errno || !*text || text[strspn(text, "0123456789")]) fail("%s is not a seed", text);
  return seed;
}

static _Noreturn void usage(void) {
  fail("usage: client run PROBLEM [--trace FILE]\n       client serve [--own-draws] [--seed N]");
}

static void serve_with(int count, char **options) {
  bool own_draws = false;
  uint64_t seed = 0;
  for (int i = 0; i < count; i++) {
    if (strcmp(options[i], "--own-draws") == 0) {
      own_draws = true;
    } else if (strcmp(options[i], "--seed") == 0 && i + 1 < count) {
      seed = read_seed(options[++i]);
    } else {
      usage();
    }
  }
  SplitMix64 sampling = streams(seed).sampling;
  serve(own_draws ? &sampling : NULL);
}

int main(int argc, char **argv) {
  bool traced = argc == 5 && strcmp(argv[3], "--trace") == 0;
  if ((argc == 3 || traced) && strcmp(argv[1], "run") == 0) {
    run_file(argv[2], traced ? argv[4] : NULL);
  } else if (argc >= 2 && strcmp(argv[1], "serve") == 0) {
    serve_with(argc - 2, argv + 2);
  } else {
    usage();
  }
  return 0;
}
