package bco.errata;

import static bco.errata.Tails.above;
import static bco.errata.Tails.density;

/**
 * The moments of the nudge v in closed form, on an interval or at the centre of a ball.
 *
 * @param spread M√(d‖Σ‖)
 * @param trace tr(Σ E v'')
 */
record NudgeAttacks(
    double epsilon, double deviation, double spread, double mean, double square, double trace) {

  static NudgeAttacks of(Search search) {
    double epsilon = search.coin() ? search.between(0.1, 0.5) : search.magnitude(1e-12, 0.5);
    double deviation = search.magnitude(1e-6, search.coin() ? 1 : 1e6);
    return search.coin() ? interval(search, epsilon, deviation) : ball(search, epsilon, deviation);
  }

  /** The Lipschitz constant that B(1) ⊂ K gives. */
  double slope() {
    return 1 / (epsilon * (1 - epsilon));
  }

  /** K_ε = [−left, right], so v is two hinges and M = 1. */
  private static NudgeAttacks interval(Search search, double epsilon, double deviation) {
    double left = (1 - epsilon) * search.magnitude(1, 1e3);
    double right = (1 - epsilon) * search.magnitude(1, 4);
    double inside = Math.min(left + right, deviation * search.between(0, 8));
    double mean = 0;
    double square = 0;
    double trace = 0;
    for (double[] hinge : new double[][] {{right, inside}, {left, left + right - inside}}) {
      double scale = deviation / (epsilon * hinge[0]);
      double k = Math.min(30, hinge[1] / deviation);
      mean += scale * (density(k) - k * above(k));
      square += scale * scale * ((1 + k * k) * above(k) - k * density(k));
      trace += scale * density(k);
    }
    return new NudgeAttacks(epsilon, deviation, deviation, mean, square, trace);
  }

  private static NudgeAttacks ball(Search search, double epsilon, double deviation) {
    int d = search.dimension(400);
    double radius = search.magnitude(1, 2 * (d + 1));
    double r = Math.min(Math.sqrt(d) + 20, (1 - epsilon) * radius / deviation);
    double scale = deviation / (epsilon * (1 - epsilon) * radius);
    double mass = Tails.ofNorm(d, 0, r);
    double first = Tails.ofNorm(d, 1, r);
    return new NudgeAttacks(
        epsilon,
        deviation,
        Math.max(1, Math.sqrt(d) / radius) * deviation,
        scale * (first - r * mass),
        scale * scale * (Tails.ofNorm(d, 2, r) - 2 * r * first + r * r * mass),
        scale * first);
  }
}
