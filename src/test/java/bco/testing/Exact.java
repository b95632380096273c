package bco.testing;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;

/** Short ways to write exact values in tests. */
public final class Exact {
  private Exact() {}

  /** A number, such as "0.25" or "1/3". */
  public static Rational q(String number) {
    return Rational.parse(number);
  }

  /** A vector, such as "1 -1/3". */
  public static Vector vec(String entries) {
    return Vector.of(
        Arrays.stream(entries.trim().split(" +")).map(Exact::q).toArray(Rational[]::new));
  }

  /** Rows, such as "1 0; 0 2". */
  public static Vector[] rows(String rows) {
    return Arrays.stream(rows.split(";")).map(Exact::vec).toArray(Vector[]::new);
  }

  /** A square matrix, such as "1 0; 0 2". */
  public static Matrix mat(String rows) {
    return Matrix.of(rows(rows));
  }
}
