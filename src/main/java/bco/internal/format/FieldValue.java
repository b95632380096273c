package bco.internal.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a field of a round, matrices row by row.
 *
 * @param near each rounded to binary64
 * @param digits each as written, in a decimal arithmetic only
 * @param notFinite the first NaN, infinity or null among them, as written
 */
@SuppressWarnings("ArrayRecordComponent")
public record FieldValue(
    double[] near, @Nullable List<BigDecimal> digits, @Nullable String notFinite) {
  public static FieldValue of(double... entries) {
    String odd =
        DoubleStream.of(entries)
            .filter(entry -> !Double.isFinite(entry))
            .mapToObj(Double::toString)
            .findFirst()
            .orElse(null);
    return new FieldValue(entries, null, odd);
  }

  /** As a number, or nested this deep in lists of this size, for {@link Json}. */
  Object json(int rank, int size) {
    return nested(0, rank, size);
  }

  private Object nested(int index, int rank, int size) {
    if (rank > 0) {
      return IntStream.range(0, size)
          .mapToObj(i -> nested(index * size + i, rank - 1, size))
          .toList();
    }
    if (digits != null && !Double.isNaN(near[index])) {
      return digits.get(index);
    }
    return Double.isFinite(near[index]) ? near[index] : Double.toString(near[index]);
  }
}
