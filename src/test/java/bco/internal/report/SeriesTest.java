package bco.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static Series counting(Series series, int rounds) {
    IntStream.rangeClosed(1, rounds).forEach(series::add);
    return series;
  }

  @Test
  void aShortSeriesKeepsEveryRound() {
    assertThat(counting(Series.latest(), 2048).values()).hasSize(2048);
  }

  @Test
  void aLongOneMergesNeighboursByItsRule() {
    Series latest = counting(Series.latest(), 4099);
    assertThat(latest.rounds()).hasSize(1025).startsWith(4, 8).endsWith(4096, 4099);
    assertThat(latest.values()).startsWith(4.0, 8.0).endsWith(4096.0, 4099.0);
    assertThat(counting(Series.least(), 4099).values()).startsWith(1.0, 5.0).endsWith(4097.0);
    assertThat(latest.map((round, value) -> round + value).values()).startsWith(8.0, 16.0);
  }

  @Test
  void aSpikeSurvivesMergingAndAGapDoesNot() {
    Series series = Series.greatest();
    DoubleStream.of(Double.NaN, 7, 9e9, Double.NaN, Double.NaN, Double.NaN).forEach(series::add);
    assertThat(counting(series, 2048).values()).startsWith(7.0, 9e9, null, 2.0);
  }
}
