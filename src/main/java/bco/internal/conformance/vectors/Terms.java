package bco.internal.conformance.vectors;

import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.optimise.check.Minimum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The sizes of intermediate values that cancel in the formulas as printed. Probes cannot see them,
 * since the exact result does not depend on how it is computed.
 */
final class Terms {
  private Terms() {}

  static Map<String, Double> of(Operation operation, Input in, Json expected) {
    return switch (operation) {
      case MINIMISER -> Map.of("mu", freeMinimiser(in) + sharpestCorner(in));
      case RATIO -> ofEstimate(in.with("y", Rational.ONE), expected, "ratio");
      case ESTIMATE -> ofEstimate(in, expected, "value", "gradient", "hessian");
      case BONUS_CENTRE -> ofCentre(in);
      case ROUND -> ofRound(in.with(expected).with((Json) in.raw("tuning")), expected);
      default -> Map.of();
    };
  }

  /** ‖M‖·‖M⁻¹‖. */
  static double condition(Matrix m) {
    return Entries.size(m) * Entries.size(Definiteness.of(m).inverse());
  }

  private static double freeMinimiser(Input in) {
    Matrix precision = in.matrix("precision");
    return condition(precision)
        * Entries.size(Definiteness.of(precision).solve(in.vector("linear")));
  }

  /** About 1/sin of the smallest angle among the active constraints, which probes can step over. */
  private static double sharpestCorner(Input in) {
    Minimum minimum = Steps.minimum(in);
    List<Vector> normals =
        Stream.of(minimum.constraints())
            .map(constraint -> constraint.gradientAt(minimum.point()))
            .map(normal -> normal.dividedBy(normal.maxNorm()).round(in.digits()))
            .toList();
    if (normals.isEmpty()) {
      return 0;
    }
    Vector[] gram = new Vector[normals.size()];
    Arrays.setAll(
        gram, i -> Vector.of(normals.stream().map(normals.get(i)::dot).toArray(Rational[]::new)));
    return Math.sqrt(condition(Matrix.of(gram)));
  }

  private static Map<String, Double> ofRound(Input all, Json expected) {
    return ofEstimate(
        all.with("z", all.raw("mu")), expected, "g", "h", "nextPrecision", "nextLinear");
  }

  private static Map<String, Double> ofCentre(Input in) {
    Matrix sum = in.bonuses().sum().a();
    double reach = 0;
    for (Input pair : in.objects("bonuses")) {
      reach = Math.max(reach, Entries.size(pair.vector("mu")));
    }
    double centre = condition(sum) * reach;
    return Map.of("z", centre, "c", centre * reach * Entries.size(sum));
  }

  /** These fields carry the absolute error of R's exponent as a relative error. */
  private static Map<String, Double> ofEstimate(Input in, Json expected, String... fields) {
    SurrogateEstimate s = in.estimate(in.number("lambda"));
    Vector z = in.vector("z");
    Vector r = residual(s, z, in.digits());
    double lambda = s.lambda().toDouble();
    double points =
        (Entries.size(s.sample()) + lambda * Entries.size(z)) / (1 - lambda)
            + Entries.size(s.mean());
    double squares = s.sample().minus(s.mean()).normSquared().plus(r.normSquared()).toDouble();
    double exponent =
        Entries.size(s.precision()) * squares + Entries.size(s.precision().times(r)) * points;
    Map<String, Double> terms = Entries.sizes(expected);
    terms.keySet().retainAll(List.of(fields));
    terms.replaceAll((field, size) -> size * exponent);
    double ratio = s.ratio(z, in.digits()).upper().toDouble();
    terms.replace("value", s.y().abs().toDouble() * (1 + ratio * (1 + exponent)) / lambda);
    return terms;
  }

  /** r(z) = (X − λz)/(1 − λ) − μ. */
  static Vector residual(SurrogateEstimate s, Vector z, int digits) {
    Vector scaled = s.sample().minus(s.mean()).minus(z.minus(s.mean()).times(s.lambda()));
    return scaled.dividedBy(Rational.ONE.minus(s.lambda())).round(digits);
  }
}
