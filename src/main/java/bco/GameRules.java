package bco;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a {@link BanditLearner} is told of its game: the inputs of specs/algorithm.md.
 *
 * <p>Each array is a new copy. Asking for a part of another type of body than {@link #bodyType}
 * throws {@link IllegalStateException}.
 */
public final class GameRules {
  /** How the body K is given. Later releases may add types, which a learner can decline. */
  public enum BodyType {
    /** Ax ≤ b, with {@link GameRules#a} and {@link GameRules#b}. */
    POLYTOPE,
    /** (x − c)<sup>T</sup>Q(x − c) ≤ 1, with {@link GameRules#q} and {@link GameRules#centre}. */
    ELLIPSOID,
    /**
     * ‖x‖<sub>p</sub> ≤ r, with {@link GameRules#p} and {@link GameRules#radius}. Only {@link
     * ChallengeOptions#body} brings it.
     */
    LP_BALL
  }

  /** How {@link #decline} leaves the learner's constructor. */
  static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Declined() {
      super("a game can be declined only while its learner is being made");
    }
  }

  private static final double[][] NO_ROWS = {};

  private final boolean adversarial;
  private final int dimension;
  private final boolean focus;
  private final double eta;
  private final double lambda;
  private final double sigma2;
  private final double epsilon;
  private final double gamma;
  private final double fmax;
  private final double restartCoefficient;
  private final double restartThreshold;
  private final BodyType bodyType;

  /** A or Q. */
  private final double[][] matrix;

  /** b, the centre, or p and the radius. */
  private final double[] vector;

  /** Converts everything now, since exact numbers must not be used on the learner's thread. */
  GameRules(Configuration game) {
    adversarial = game.isAdversarial();
    dimension = game.dimension();
    focus = game.hasFocus();
    Tuning tuning = game.tuning();
    eta = tuning.eta().toDouble();
    lambda = tuning.lambda().toDouble();
    sigma2 = tuning.sigma2().toDouble();
    epsilon = tuning.epsilon().toDouble();
    gamma = tuning.gamma().toDouble();
    fmax = tuning.fmax().toDouble();
    restartCoefficient = game.restartRule().coefficient().toDouble();
    restartThreshold = game.restartRule().threshold().toDouble();
    Body body = game.body();
    if (body instanceof Polytope polytope) {
      int facets = polytope.facetCount();
      bodyType = BodyType.POLYTOPE;
      matrix = rows(facets, polytope::normal);
      vector = IntStream.range(0, facets).mapToDouble(i -> polytope.offset(i).toDouble()).toArray();
    } else if (body instanceof Ellipsoid ellipsoid) {
      bodyType = BodyType.ELLIPSOID;
      matrix = rows(dimension, ellipsoid.shape()::row);
      vector = ellipsoid.centre().toDoubles();
    } else {
      LpBall ball = (LpBall) body;
      bodyType = BodyType.LP_BALL;
      matrix = NO_ROWS;
      vector = new double[] {ball.p().toDouble(), ball.radius().toDouble()};
    }
  }

  /**
   * Refuses this game, from the learner's constructor or factory, by throwing an exception that the
   * challenge catches. Another game is tried. If that leaves a gap, the verdict is undecided.
   */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its purpose.
  public void decline() {
    throw new Declined();
  }

  /** {@return whether the setting is the adversarial one, with bonuses and restarts} */
  public boolean isAdversarial() {
    return adversarial;
  }

  /** {@return d} */
  public int dimension() {
    return dimension;
  }

  /** {@return whether step 6 cuts the focus region} */
  public boolean hasFocus() {
    return focus;
  }

  /** {@return the learning rate η} */
  public double eta() {
    return eta;
  }

  /** {@return the smoothing λ} */
  public double lambda() {
    return lambda;
  }

  /** {@return the first variance σ²} */
  public double sigma2() {
    return sigma2;
  }

  /** {@return ε, by which the body shrinks} */
  public double epsilon() {
    return epsilon;
  }

  /** {@return the bonus γ; in the stochastic setting it must be ignored, and need not be 0} */
  public double gamma() {
    return gamma;
  }

  /** {@return F, the squared radius of a focus ellipsoid} */
  public double fmax() {
    return fmax;
  }

  /** {@return κ of the restart test, which is 0 in its printed form} */
  public double restartCoefficient() {
    return restartCoefficient;
  }

  /** {@return θ of the restart test, which is γF/32 in its printed form} */
  public double restartThreshold() {
    return restartThreshold;
  }

  /** {@return how the body is given} */
  public BodyType bodyType() {
    return bodyType;
  }

  /** {@return the rows of a polytope's A, which need not have length 1} */
  public double[][] a() {
    return matrixOf(BodyType.POLYTOPE);
  }

  /** {@return a polytope's b, whose entries are positive} */
  public double[] b() {
    return vectorOf(BodyType.POLYTOPE);
  }

  /** {@return the rows of an ellipsoid's Q} */
  public double[][] q() {
    return matrixOf(BodyType.ELLIPSOID);
  }

  /** {@return an ellipsoid's centre} */
  public double[] centre() {
    return vectorOf(BodyType.ELLIPSOID);
  }

  /** {@return the exponent of an ℓ<sub>p</sub> ball} */
  public double p() {
    return vectorOf(BodyType.LP_BALL)[0];
  }

  /** {@return the radius of an ℓ<sub>p</sub> ball} */
  public double radius() {
    return vectorOf(BodyType.LP_BALL)[1];
  }

  private double[][] matrixOf(BodyType type) {
    require(type);
    return Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  private double[] vectorOf(BodyType type) {
    require(type);
    return vector.clone();
  }

  private void require(BodyType type) {
    if (type != bodyType) {
      throw new IllegalStateException("the body's type is " + bodyType + ", not " + type);
    }
  }

  private static double[][] rows(int count, IntFunction<Vector> row) {
    return IntStream.range(0, count).mapToObj(row).map(Vector::toDoubles).toArray(double[][]::new);
  }
}
