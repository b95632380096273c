// The arithmetic: binary64, or binary32 with -DBINARY32.
#ifndef REAL_H
#define REAL_H

#include <float.h>
#include <tgmath.h>

#ifdef BINARY32
typedef float real;
#define REAL_NAME "binary32"
#define REAL_EPSILON FLT_EPSILON
#define REAL_DIGITS FLT_DECIMAL_DIG
#else
typedef double real;
#define REAL_NAME "binary64"
#define REAL_EPSILON DBL_EPSILON
#define REAL_DIGITS DBL_DECIMAL_DIG
#endif

#endif
