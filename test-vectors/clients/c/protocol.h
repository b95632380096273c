// Answers the requests of `bco conform` (protocol.md).
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include "json.h"

void answer_conform(const Json *request, Writer *out);

#endif
