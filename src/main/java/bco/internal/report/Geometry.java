package bco.internal.report;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Game;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.containment.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For d ≤ 2: the body, K_ε, the path of μ and the focus ellipses, in the positioned coordinates.
 */
final class Geometry {
  private static final int OUTLINE_POINTS = 120;
  private static final int MOST_ELLIPSES = 12;
  private static final int DIGITS = 8;

  private final Configuration configuration;
  private final int ellipseStride;
  private final Series first = Series.latest();
  private final Series second = Series.latest();
  private final Series focusBottom = Series.latest();
  private final Series focusTop = Series.latest();
  private final List<Json> ellipses = new ArrayList<>();

  Geometry(Game game) {
    configuration = game.configuration();
    ellipseStride = (game.rounds() - 1) / MOST_ELLIPSES + 1;
  }

  void watch(int round, SurrogateEstimate estimate, Definiteness precision) {
    double[] mean = estimate.mean().toDoubles();
    first.add(mean[0]);
    if (mean.length == 1) {
      double reach = semiAxis(precision, 0)[0];
      focusBottom.add(mean[0] - reach);
      focusTop.add(mean[0] + reach);
      return;
    }
    second.add(mean[1]);
    if (configuration.hasFocus() && (round - 1) % ellipseStride == 0) {
      ellipses.add(
          Json.of("round", round)
              .put("centre", boxed(mean))
              .put("axes", List.of(boxed(semiAxis(precision, 0)), boxed(semiAxis(precision, 1)))));
    }
  }

  void drawOn(Page page, Vector best) {
    double shrink = 1 - configuration.tuning().epsilon().toDouble();
    if (configuration.dimension() == 2) {
      page.plane(
          Json.of("body", outline().stream().map(Geometry::boxed).toList())
              .put("shrink", shrink)
              .put("path", List.of(first.values(), second.values()))
              .put("ellipses", ellipses)
              .put("best", boxed(best.toDoubles())));
      return;
    }
    double bottom = boundary(-1)[0];
    double top = boundary(1)[0];
    Chart chart =
        new Chart(
                "Path of the mean", "The dashed lines are the ends of K and, inside them, of K_ε.")
            .line("μ", first)
            .levels(bottom, bottom * shrink, top * shrink, top);
    page.chart(
        configuration.hasFocus()
            ? chart.line("focus, bottom", focusBottom).line("focus, top", focusTop)
            : chart);
  }

  /** Conjugate semi-axes a and b give the ellipse μ + a·cos θ + b·sin θ. */
  private double[] semiAxis(Definiteness precision, int k) {
    Vector direction = precision.direction(k);
    Rational size = direction.maxNorm();
    Rational lengthSquared =
        configuration.tuning().fmax().times(size.square()).dividedBy(precision.weight(k));
    double length = Math.sqrt(lengthSquared.toDouble());
    return Arrays.stream(direction.dividedBy(size).toDoubles())
        .map(entry -> entry * length)
        .toArray();
  }

  private List<double[]> outline() {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < OUTLINE_POINTS; i++) {
      double angle = 2 * Math.PI * i / OUTLINE_POINTS;
      points.add(boundary(StrictMath.cos(angle), StrictMath.sin(angle)));
    }
    // Rays alone would cut a polygon's corners.
    if (configuration.body() instanceof Polytope polygon) {
      List<Integer> facets = IntStream.range(0, polygon.facetCount()).boxed().toList();
      Generators.of(
              facets.stream().map(polygon::normal).toList(),
              Vector.of(facets.stream().map(polygon::offset).toArray(Rational[]::new)))
          .ifPresent(found -> found.vertices().forEach(vertex -> points.add(vertex.toDoubles())));
    }
    points.sort(Comparator.comparingDouble(point -> StrictMath.atan2(point[1], point[0])));
    return points;
  }

  private double[] boundary(double... direction) {
    Vector ray = Vector.ofDoubles(direction);
    return ray.dividedBy(configuration.body().gauge(ray, DIGITS).upper()).toDoubles();
  }

  private static List<Double> boxed(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }
}
