package bco.benchmark;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Ellipsoid;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parts of a round at d = 2, with the 70 working digits of the default 50. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Benchmark)
public class PartsBenchmark {
  private static final int DIGITS = 70;

  private final Rational x = q("-8/7").round(DIGITS);
  private final Rational y = q("5/13").round(DIGITS);
  private final Matrix precision = mat("200/7 1/3; 1/3 300/11").round(DIGITS);
  private final Vector mean = vec("1/7 -2/13").round(DIGITS);
  private final Vector outside = vec("8/7 -9/13").round(DIGITS);

  @Benchmark
  public Rational product() {
    return x.times(y);
  }

  @Benchmark
  public Rational roundedQuotient() {
    return x.dividedBy(y).round(DIGITS);
  }

  @Benchmark
  public Interval inverseRoot() {
    return Elementary.inverseSqrt(y, DIGITS);
  }

  @Benchmark
  public Interval exponential() {
    return Elementary.exp(x, DIGITS);
  }

  @Benchmark
  public Definiteness definiteness() {
    return Definiteness.of(precision);
  }

  @Benchmark
  public Derivatives gradientAndHessian() {
    return new SurrogateEstimate(mean, precision, Vector.zero(2), y, q("0.1"))
        .derivatives(mean, DIGITS);
  }

  @Benchmark
  public Minimum freeMinimiser() {
    return nearestInDisc(mean);
  }

  @Benchmark
  public Minimum constrainedMinimiserFromCold() {
    return nearestInDisc(outside);
  }

  private Minimum nearestInDisc(Vector target) {
    return new Minimiser(Ellipsoid.ball(2, Rational.ONE))
        .minimise(new ConvexObjective(Quadratic.around(target, precision, Rational.ZERO)), DIGITS);
  }
}
