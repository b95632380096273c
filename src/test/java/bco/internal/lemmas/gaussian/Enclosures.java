package bco.internal.lemmas.gaussian;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import java.util.Arrays;

/** Assertions on enclosures, and short ways to write their inputs. */
public final class Enclosures {
  /** φ(0). */
  static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  private Enclosures() {}

  /**
   * The value, which may itself be off by a few last places, is inside an enclosure this narrow.
   */
  public static void assertEncloses(Range range, double value, double width) {
    double slip = 4 * Math.ulp(value);
    assertThat(value).isBetween(range.lower() - slip, range.upper() + slip);
    assertThat(Ranges.width(range)).isLessThanOrEqualTo(width);
  }

  /** The two ends, to nine digits. */
  public static void assertEnds(Range range, double lower, double upper) {
    double slip = 1e-9 * Math.max(Math.abs(lower), Math.abs(upper)) + 1e-300;
    assertThat(range.lower()).isCloseTo(lower, within(slip));
    assertThat(range.upper()).isCloseTo(upper, within(slip));
  }

  public static Range[] point(double... x) {
    return Ranges.vector(x.length, i -> Range.of(x[i]));
  }

  public static RangeMatrix matrix(String rows) {
    return RangeMatrix.of(mat(rows));
  }

  public static Gaussian law(String mean, String precision) {
    return Gaussian.of(vec(mean), mat(precision), Definiteness.of(mat(precision)));
  }

  /** The extension with ε = ¼. */
  public static ExtendedLoss extended(Body body, Loss loss) {
    return new ExtendedLoss(new Gauge(body.scaled(q("0.75")), q("0.25")), loss);
  }

  /** The maximum of affine pieces; each row is a slope and then an offset. */
  public static PiecewiseLoss maxAffine(String pieces) {
    return new PiecewiseLoss(
        Arrays.stream(rows(pieces))
            .map(row -> Quadratic.affine(row.resized(row.size() - 1), row.get(row.size() - 1)))
            .toList());
  }

  /** The same body, known only through its interface. */
  static Body hidden(Body body) {
    return new Body() {
      @Override
      public int dimension() {
        return body.dimension();
      }

      @Override
      public Interval gauge(Vector x, int digits) {
        return body.gauge(x, digits);
      }

      @Override
      public Body scaled(Rational factor) {
        return hidden(body.scaled(factor));
      }

      @Override
      public Verdict containsUnitBall() {
        return body.containsUnitBall();
      }

      @Override
      public Verdict satisfies(Quadratic convex) {
        return body.satisfies(convex);
      }

      @Override
      public Quadratic cut(Vector x) {
        return body.cut(x);
      }
    };
  }

  /** The same loss, known only through its interface. */
  public static Loss hidden(Loss loss) {
    return new Loss() {
      @Override
      public Quadratic pieceAt(Vector x) {
        return loss.pieceAt(x);
      }

      @Override
      public Loss after(Matrix map, Vector shift) {
        return hidden(loss.after(map, shift));
      }
    };
  }
}
