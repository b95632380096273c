#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "json.h"
#include "support.h"

enum { MAX_DEPTH = 64 };

char *read_text(FILE *in, int delimiter) {
  char *text = NULL;
  for (int length = 0;; length++) {
    int c = getc(in);
    if (c == EOF && length == 0) return NULL;
    bool last = c == EOF || c == delimiter;
    text = grow(text, length, 1);
    text[length] = last ? '\0' : (char)c;
    if (last) return text;
  }
}

static const char *skip_space(const char *at) { return at + strspn(at, " \t\r\n"); }

static const char *expect(const char *at, char c) {
  at = skip_space(at);
  if (*at != c) fail("JSON: expected %c before '%.20s'", c, at);
  return skip_space(at + 1);
}

static const char *skip_string(const char *at) {
  if (*at != '"') fail("JSON: expected a string before '%.20s'", at);
  for (at++; *at != '"'; at++) {
    if (*at == '\\') at++;
    if (!*at) fail("JSON: a string has no end");
  }
  return at + 1;
}

// Parses the value at `at`, and returns what follows it.
static const char *parse_value(const char *at, Json *json, int depth) {
  if (depth > MAX_DEPTH) fail("JSON: nested too deeply");
  json->text = at;
  if (*at == '{' || *at == '[') {
    char end = *at == '{' ? '}' : ']';
    for (at = skip_space(at + 1); *at != end; at = skip_space(at)) {
      Json child = {0};
      if (json->count > 0) at = expect(at, ',');
      if (end == '}') {
        child.name = at;
        at = expect(skip_string(at), ':');
      }
      at = parse_value(at, &child, depth + 1);
      json->items = grow(json->items, json->count, sizeof child);
      json->items[json->count++] = child;
    }
    at++;
  } else if (*at == '"') {
    at = skip_string(at);
  } else {
    at += strspn(at, "+-.0123456789Eaeflnrstu");
    if (at == json->text) fail("JSON: expected a value before '%.20s'", at);
  }
  json->length = (int)(at - json->text);
  return at;
}

Json parse_json(const char *text) {
  Json json = {0};
  if (strncmp(text, "\xEF\xBB\xBF", 3) == 0) text += 3;  // A byte-order mark
  const char *rest = skip_space(parse_value(skip_space(text), &json, 0));
  if (*rest) fail("JSON: unexpected '%.20s' after the value", rest);
  return json;
}

void free_json(Json *json) {
  for (int i = 0; i < json->count; i++) free_json(&json->items[i]);
  free(json->items);
}

static bool starts_with_quoted(const char *text, const char *word) {
  size_t length = strlen(word);
  return text[0] == '"' && strncmp(text + 1, word, length) == 0 && text[length + 1] == '"';
}

const Json *find(const Json *object, const char *name) {
  for (int i = 0; i < object->count; i++) {
    const Json *member = &object->items[i];
    if (member->name && starts_with_quoted(member->name, name)) return member;
  }
  return NULL;
}

const Json *get(const Json *object, const char *name) {
  const Json *member = find(object, name);
  if (!member) fail("the field %s is missing", name);
  return member;
}

const Json *item(const Json *array, int index) {
  if (index >= array->count) fail("'%.20s' has fewer than %d entries", array->text, index + 1);
  return &array->items[index];
}

bool is(const Json *json, const char *word) {
  return json &&
         (starts_with_quoted(json->text, word) ||
          (strlen(word) == (size_t)json->length && strncmp(json->text, word, strlen(word)) == 0));
}

// strtod reads both decimals and hexadecimal floats.
double to_double(const Json *json) {
  int quoted = *json->text == '"';
  char *end;
  double value = strtod(json->text + quoted, &end);
  if (*end == '/') value /= strtod(end + 1, &end);
  if (end == json->text + quoted || end != json->text + json->length - quoted || !isfinite(value)) {
    fail("%.*s is not a number in the range of binary64", json->length, json->text);
  }
  return value;
}

uint64_t to_unsigned(const Json *json) {
  int quoted = *json->text == '"';
  const char *digits = json->text + quoted;
  errno = 0;
  uint64_t value = strtoull(digits, NULL, 10);
  size_t length = strspn(digits, "0123456789");
  if (errno || length == 0 || length != (size_t)(json->length - 2 * quoted)) {
    fail("%.*s is not a 64-bit unsigned integer in plain digits", json->length, json->text);
  }
  return value;
}

int to_count(const Json *json) {
  double value = to_double(json);
  if (value < 1 || value >= INT_MAX || value != floor(value)) fail("%g is not a count", value);
  return (int)value;
}

static int to_dimension(const Json *json) {
  if (json->count < 1 || json->count > MAX_DIMENSION) {
    fail("'%.20s' is not an array of 1 to %d entries", json->text, MAX_DIMENSION);
  }
  return json->count;
}

Vector to_vector(const Json *json) {
  Vector v = zeros(to_dimension(json));
  for (int i = 0; i < v.n; i++) v.at[i] = (real)to_double(item(json, i));
  return v;
}

Matrix to_matrix(const Json *json) {
  Matrix m = {.n = to_dimension(json)};
  for (int i = 0; i < m.n; i++) m.row[i] = to_vector(item(json, i));
  return m;
}

real get_real(const Json *object, const char *name) { return (real)to_double(get(object, name)); }

double get_or(const Json *object, const char *name, double otherwise) {
  const Json *member = find(object, name);
  return member ? to_double(member) : otherwise;
}

Vector get_vector(const Json *object, const char *name) { return to_vector(get(object, name)); }

Matrix get_matrix(const Json *object, const char *name) { return to_matrix(get(object, name)); }
