// An example implementation of specs/algorithm.md.
#include <stdlib.h>
#include <string.h>

#include "protocol.h"
#include "runs.h"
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

int main(int argc, char **argv) {
  bool traced = argc == 5 && strcmp(argv[3], "--trace") == 0;
  if ((argc == 3 || traced) && strcmp(argv[1], "run") == 0) {
    run_file(argv[2], traced ? argv[4] : NULL);
  } else if (argc == 2 && strcmp(argv[1], "serve") == 0) {
    serve();
  } else {
    fail("usage: client run PROBLEM [--trace FILE]\n       client serve");
  }
  return 0;
}
