// Answers the requests of `bco challenge` (challenge.md).
#ifndef CHALLENGE_H
#define CHALLENGE_H

#include "generator.h"
#include "json.h"
#include "learner.h"

// What is kept between requests. All zero, it has no game and takes bco's draws.
typedef struct {
  SplitMix64 *own_draws;
  Config config;
  State state;
  Round round;
} Player;

void answer_challenge(Player *player, const Json *request, Writer *out);
void end_game(Player *player);

#endif
