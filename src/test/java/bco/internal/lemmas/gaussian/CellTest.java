package bco.internal.lemmas.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Range;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CellTest {
  private static final Span SPAN = new Span(0.125, 0.125);

  /** On [0, ¼] the square has the gap 1/64, all of which its curvature explains. */
  @Test
  void curvatureClosesTheGapOfASquare() {
    Function<Jet[], Jet> square = x -> x[0].times(x[0]);
    Cell cell = Cell.whole(SPAN, 1, square);
    assertThat(cell.error()).isCloseTo(SPAN.peak() / 64, within(1e-12));
    Range extent = SPAN.weights(0).extent();
    assertThat(Ranges.width(cell.integral(new int[] {0})))
        .isCloseTo(extent.upper() / 64 - extent.lower() / 128, within(1e-12));
    List<Cell> bent = cell.refined(square);
    assertThat(bent).hasSize(1);
    // ∫ w³φ = −(w² + 2)φ.
    double exact = Enclosures.PEAK * (2 - 2.0625 * Math.exp(-1.0 / 32));
    assertThat(bent.get(0).integral(new int[] {1}).midpoint()).isCloseTo(exact, within(1e-14));
    assertThat(bent.get(0).refined(square)).hasSize(2).allMatch(part -> part.error() < 1e-15);
  }

  @Test
  void partsShareTheirCorners() {
    int[] calls = {0};
    Function<Jet[], Jet> counted =
        x -> {
          calls[0]++;
          return x[0].plus(x[1].times(Range.of(3)));
        };
    Cell cell = Cell.whole(SPAN, 2, counted).refined(counted).get(0);
    calls[0] = 0;
    List<Cell> parts = cell.refined(counted);
    assertThat(calls[0]).isEqualTo(8);
    int[] kernels = {2, 1};
    assertThat(parts.stream().mapToDouble(part -> part.integral(kernels).midpoint()).sum())
        .isCloseTo(cell.integral(kernels).midpoint(), within(1e-14));
  }
}
