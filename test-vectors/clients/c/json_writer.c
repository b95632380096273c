#include <stdarg.h>

#include "json.h"

void put_format(Writer *out, const char *name, const char *format, ...) {
  if (out->after_value) fputc(',', out->file);
  if (name) fprintf(out->file, "\"%s\":", name);
  va_list arguments;
  va_start(arguments, format);
  vfprintf(out->file, format, arguments);
  va_end(arguments);
  out->after_value = true;
}

void put_open(Writer *out, const char *name, char bracket) {
  put_format(out, name, "%c", bracket);
  out->after_value = false;
}

void put_close(Writer *out, char bracket) {
  fputc(bracket, out->file);
  out->after_value = true;
}

void put_bool(Writer *out, const char *name, bool value) {
  put_format(out, name, "%s", value ? "true" : "false");
}

void put_real(Writer *out, const char *name, real value) {
  put_format(out, name, "%.*g", REAL_DIGITS, (double)value);
}

void put_vector(Writer *out, const char *name, Vector v) {
  put_open(out, name, '[');
  for (int i = 0; i < v.n; i++) put_real(out, NULL, v.at[i]);
  put_close(out, ']');
}

void put_matrix(Writer *out, const char *name, const Matrix *m) {
  put_open(out, name, '[');
  for (int i = 0; i < m->n; i++) put_vector(out, NULL, m->row[i]);
  put_close(out, ']');
}

void put_json(Writer *out, const char *name, const Json *json) {
  put_format(out, name, "%s", "");
  for (int i = 0; i < json->length; i++) {
    if (json->text[i] != '\n' && json->text[i] != '\r') fputc(json->text[i], out->file);
  }
}

void end_line(Writer *out) {
  fputc('\n', out->file);
  out->after_value = false;
}
