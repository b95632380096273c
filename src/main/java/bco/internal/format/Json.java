package bco.internal.format;

import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction, with its fields in order.
 *
 * <p>A value may be null, a string, a boolean, a Java number, an enum constant, another Json, an
 * iterable of values, or an exact number, interval, vector or matrix. Exact numbers are written in
 * full, as strings, so round them first.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  public static Json of(String name, @Nullable Object value) {
    return new Json().put(name, value);
  }

  /** How an enum constant is written: NOT_MET is not-met. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Any value as one line of ASCII. */
  public static String text(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  public Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public Json putAll(Json other) {
    fields.putAll(other.fields);
    return this;
  }

  public Map<String, @Nullable Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public String toString() {
    return text(this);
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Vector vector) {
      write(out, IntStream.range(0, vector.size()).mapToObj(vector::get).toList());
    } else if (value instanceof Matrix matrix) {
      write(out, IntStream.range(0, matrix.size()).mapToObj(matrix::row).toList());
    } else if (value instanceof Interval interval) {
      write(out, of("lower", interval.lower()).put("upper", interval.upper()));
    } else if (value instanceof Rational number) {
      out.writeString(number.toString());
    } else if (value instanceof Enum<?> constant) {
      out.writeString(word(constant));
    } else {
      out.writeObject(value);
    }
  }
}
