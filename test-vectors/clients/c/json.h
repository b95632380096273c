// Just enough JSON. Malformed text, or a value of the wrong kind, ends the program through fail().
#ifndef JSON_H
#define JSON_H

#include <stdint.h>
#include <stdio.h>

#include "linear.h"

// A node points into the parsed text. Escapes in strings are skipped, not decoded.
typedef struct Json {
  const char *text, *name;  // Where the value starts, and its key if it has one.
  int length, count;
  struct Json *items;
} Json;

// Reads up to the delimiter or the end of the file. Returns NULL if nothing is left.
char *read_text(FILE *in, int delimiter);
Json parse_json(const char *text);
void free_json(Json *json);

const Json *find(const Json *object, const char *name);  // NULL if it is absent
const Json *get(const Json *object, const char *name);
const Json *item(const Json *array, int index);
bool is(const Json *json, const char *word);  // Whether it is this string or literal

double to_double(const Json *json);
uint64_t to_unsigned(const Json *json);
int to_count(const Json *json);
Vector to_vector(const Json *json);
Matrix to_matrix(const Json *json);

real get_real(const Json *object, const char *name);
double get_or(const Json *object, const char *name, double otherwise);
Vector get_vector(const Json *object, const char *name);
Matrix get_matrix(const Json *object, const char *name);

typedef struct {
  FILE *file;
  bool after_value;  // Whether a comma is due
} Writer;

// The name is NULL outside objects. A bracket is one of { [ ] }.
void put_open(Writer *out, const char *name, char bracket);
void put_close(Writer *out, char bracket);
void put_format(Writer *out, const char *name, const char *format, ...);
void put_bool(Writer *out, const char *name, bool value);
void put_real(Writer *out, const char *name, real value);
void put_vector(Writer *out, const char *name, Vector v);
void put_matrix(Writer *out, const char *name, const Matrix *m);
void put_json(Writer *out, const char *name, const Json *json);
void end_line(Writer *out);

#endif
