// Answers the requests of `bco conform` (protocol.md) until standard input ends.
#ifndef PROTOCOL_H
#define PROTOCOL_H

void serve(void);

#endif
