package bco.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** That the search always finds a certificate, which no contract says. */
@Tag("slow")
class DefinitenessPropertiesTest {
  /** By Sylvester's criteria: definite iff all principal minors are positive, and likewise ≥ 0. */
  @Property(tries = 600)
  void agreesWithThePrincipalMinors(
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll @Size(20) List<@IntRange(min = -1, max = 2) Integer> numbers) {
    long[][] entries = new long[size][size];
    Vector[] rows = new Vector[size];
    for (int i = 0; i < size; i++) {
      rows[i] = Vector.zero(size);
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < 4; k++) {
          entries[i][j] +=
              (long) numbers.get(16 + k) * numbers.get(4 * k + i) * numbers.get(4 * k + j);
        }
        rows[i] = rows[i].with(j, Rational.of(entries[i][j]));
      }
    }
    Matrix m = Matrix.of(rows);
    int all = (1 << size) - 1;
    long least =
        IntStream.rangeClosed(1, all).mapToLong(s -> minor(entries, s, s)).min().orElseThrow();

    Definiteness test = Definiteness.of(m);
    assertThat(test.isPositiveDefinite()).isEqualTo(least > 0);
    assertThat(test.isPositiveSemidefinite()).isEqualTo(least >= 0);
    if (least >= 0) {
      assertThat(test.determinant()).isEqualTo(Rational.of(minor(entries, all, all)));
    }
    if (least > 0) {
      assertThat(test.inverse().times(m)).isEqualTo(Matrix.identity(size));
    }
  }

  /** Laplace's expansion over the rows and columns in two bit sets. */
  private static long minor(long[][] m, int rows, int columns) {
    if (rows == 0) {
      return 1;
    }
    int row = Integer.numberOfTrailingZeros(rows);
    long sum = 0;
    int sign = 1;
    for (int j = 0; j < m.length; j++) {
      if ((columns >> j & 1) == 1) {
        sum += sign * m[row][j] * minor(m, rows & (rows - 1), columns ^ (1 << j));
        sign = -sign;
      }
    }
    return sum;
  }
}
