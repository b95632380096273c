#include "support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

_Noreturn void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  exit(2);
}

void *grow(void *items, int count, size_t size) {
  if (count & (count - 1)) return items;  // The capacity doubles at each power of two.
  void *larger = realloc(items, (count ? 2 * (size_t)count : 1) * size);
  if (!larger) fail("out of memory");
  return larger;
}
