// The conversation with bco. Its `hello` chooses the protocol.
#ifndef SERVER_H
#define SERVER_H

#include "generator.h"

// Answers until standard input ends. With own_draws NULL, a challenge may choose the draws.
void serve(SplitMix64 *own_draws);

#endif
