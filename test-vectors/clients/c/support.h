// Errors and memory.
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stddef.h>

// Prints the message on standard error and exits with status 2.
_Noreturn void fail(const char *format, ...);

// Makes room for one more item in an array of `count` items that only this function has allocated.
void *grow(void *items, int count, size_t size);

#endif
