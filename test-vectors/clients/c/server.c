#include "server.h"

#include <stdlib.h>

#include "challenge.h"
#include "protocol.h"

void serve(SplitMix64 *own_draws) {
  Writer out = {.file = stdout};
  Player player = {.own_draws = own_draws};
  bool challenged = false;
  for (char *line; (line = read_text(stdin, '\n')); free(line)) {
    Json request = parse_json(line);
    if (is(get(&request, "op"), "hello")) {
      challenged = is(get(get(&request, "input"), "protocol"), "bco-challenge/1");
    }
    put_open(&out, NULL, '{');
    put_json(&out, "id", get(&request, "id"));
    if (challenged) {
      answer_challenge(&player, &request, &out);
    } else {
      answer_conform(&request, &out);
    }
    put_close(&out, '}');
    end_line(&out);
    fflush(stdout);
    free_json(&request);
  }
  end_game(&player);
}
