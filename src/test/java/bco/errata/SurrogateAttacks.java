package bco.errata;

import static bco.errata.Search.atMost;
import static bco.errata.Tails.density;

/**
 * Statements 26 to 30 at μ = 0 and Σ = I, to which an affine map brings every Gaussian. They are
 * linear in f, and on a line every convex f is a mixture of kinks G|x − k| and an affine part. So f
 * is one kink, or in d dimensions the cone G·max(0, ‖x‖ − r). G is the largest slope allowed.
 */
record SurrogateAttacks(Search search, double l, double delta, double slope) {
  /** With L ≥ 17 log(7G/δ) tight, and then G raised by this factor. */
  static SurrogateAttacks of(Search search, double excess) {
    double l = search.magnitude(1, 3000);
    double delta = search.magnitude(1e-100, 1);
    return new SurrogateAttacks(search, l, delta, excess * delta * Math.exp(l / 17) / 7);
  }

  double lambda(double largest) {
    return search.coin() ? largest : search.magnitude(1e-12 * largest, largest);
  }

  /** Proposition 29, for λ|x − y| ≤ 1/√L. */
  boolean nearlyQuadratic(double largestLambda) {
    double lambda = lambda(largestLambda);
    double kink = kink();
    double scale = 2 * slope * lambda / (1 - lambda);
    return atMost(scale * density(kink), 2 * scale * density(kink + shift(lambda)) + delta);
  }

  /** Lemma 27, for λ|z| ≤ 1/√L. The linear terms cancel, which leaves Taylor's remainder. */
  boolean quadraticHasMoreRegret(double largestLambda) {
    double lambda = lambda(largestLambda);
    double kink = kink();
    double shift = shift(lambda);
    int steps = 200;
    double remainder = 0;
    for (int i = 0; i < steps; i++) {
      double t = (i + 0.5) / steps;
      remainder += (1 - t) * density(kink + t * shift) / steps;
    }
    double scale = 2 * slope * shift * shift * (1 - lambda) / lambda;
    return atMost(scale * density(kink) / 4, scale * remainder + delta / (lambda * lambda));
  }

  /** Proposition 30 for the cone, whose Hessians are multiples of I; see {@link #smallLambda}. */
  boolean seesMeanCurvature(boolean small) {
    int d = search.dimension(200);
    double lambda = smallLambda(d, small);
    double r = radius(d);
    return atMost(trace(d, r, 1), 2 * trace(d, r, 1 - lambda) + d * delta);
  }

  /** Lemma 26, and so Lemma 28 at z = μ, for the cone. */
  boolean closeAtTheMean(boolean small) {
    int d = search.dimension(200);
    double lambda = smallLambda(d, small);
    double r = radius(d);
    // E f(X) − s(μ) is the mean over c in [1 − λ, 1] of the derivative of E f(cX).
    int steps = 8;
    double gap = 0;
    for (int i = 0; i < steps; i++) {
      gap += slope * Tails.ofNorm(d, 1, r / (1 - lambda * (i + 0.5) / steps)) / steps;
    }
    return atMost(gap, 2 * trace(d, r, 1 - lambda) + d * delta);
  }

  /** At most ½, and if asked also at most 1/(dL²). */
  private double smallLambda(int d, boolean small) {
    return lambda(small ? Math.min(0.5, 1 / (d * l * l)) : 0.5);
  }

  /** tr E f''(cX), by Stein's identity. */
  private double trace(int d, double r, double c) {
    return slope * Tails.ofNorm(d, 1, r / c) / c;
  }

  /** In deviations of (1 − λ)X, like {@link #shift}; out to where the error δ covers everything. */
  private double kink() {
    return search.between(-1, 1) * (1 + Math.sqrt(2 * Math.abs(Math.log(slope / delta))));
  }

  private double shift(double lambda) {
    return search.between(-1, 1) / (Math.sqrt(l) * (1 - lambda));
  }

  private double radius(int d) {
    return Math.max(1e-9, Math.sqrt(d) + kink());
  }
}
