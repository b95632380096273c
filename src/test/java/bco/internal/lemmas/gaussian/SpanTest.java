package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
  /**
   * Simpson's rule is good to 1e-12 here. The first span is one series, and the others are joined.
   */
  @ParameterizedTest
  @CsvSource({"1.125, 0.125", "-1.5, 0.5", "0.25, 0.25"})
  void weightsAreTheIntegrals(double centre, double radius) {
    Span span = new Span(centre, radius);
    double peak = 0;
    for (int k = 0; k < 3; k++) {
      double[] sums = new double[3];
      Span.Weights weights = span.weights(k);
      for (int i = 0; i <= 1000; i++) {
        double t = i / 500.0 - 1;
        double w = centre + radius * t;
        double scaled =
            2 * radius * new double[] {1, w, w * w - 1}[k] * Enclosures.PEAK * Math.exp(-w * w / 2);
        double share = scaled * (i % 1000 == 0 ? 1 : 2 + 2 * (i % 2)) / 3000;
        sums[0] += share * (1 - t) / 2;
        sums[1] += share * (1 + t) / 2;
        sums[2] += share * (1 - t * t);
        peak = Math.max(peak, Math.abs(scaled));
        if (i % 100 == 0) {
          assertEncloses(weights.extent(), scaled, 2 * radius * radius * 1.3);
        }
      }
      assertThat(weights.left().midpoint()).isCloseTo(sums[0], within(1e-11));
      assertThat(weights.right().midpoint()).isCloseTo(sums[1], within(1e-11));
      assertThat(weights.arch().midpoint()).isCloseTo(sums[2], within(1e-11));
    }
    assertThat(span.peak()).isBetween(peak, 1.1 * peak);
  }

  @Test
  void aFarTailKeepsItsRelativeAccuracy() {
    // The kernel wφ integrates to −φ.
    double mass = Enclosures.PEAK * (Math.exp(-32) - Math.exp(-8.25 * 8.25 / 2));
    assertEncloses(new Span(8.125, 0.125).weights(1).mass(), mass, 1e-26);
  }

  @Test
  void onlyWideHalvesAreKept() {
    Span wide = new Span(0, 0x1p-8);
    assertThat(wide.halves()).isSameAs(wide.halves());
    Span narrow = wide.halves().get(1);
    assertThat(narrow.halves()).isNotSameAs(narrow.halves());
    assertEnds(narrow.at(1), 0x1p-8, 0x1p-8);
    assertEnds(narrow.halves().get(0).at(0), 0x1p-10, 0x1p-10);
  }

  @Test
  void theRemainderCoversTheSeries() {
    double bound = Math.sqrt(25.0 * 26);
    for (int n = 1; n <= 24; n++) {
      bound /= 8 * Math.sqrt(n);
    }
    // Far out the series is 0, and only the remainder is left.
    assertThat(new Span(15.875, 0.125).weights(2).extent().upper()).isBetween(bound, 2 * bound);
  }
}
