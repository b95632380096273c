package bco.errata;

import static bco.errata.Search.atMost;

import java.util.ArrayList;
import java.util.List;

/** Corrected statements about a sequence of rounds on the line, against a random adversary. */
final class SequenceAttacks {
  private static final int ROUNDS = 12;

  private SequenceAttacks() {}

  /** Theorem 39 with this constant, on shrinking intervals and with losses that may be concave. */
  static boolean leader(Search search, double constant) {
    double low = -search.magnitude(1e-3, 1e3);
    double high = search.between(low, 1e3);
    double first = search.magnitude(1e-3, 1e3);
    // Φ(x) = curvature·x²/2 + slope·x, with η taken into the losses.
    double curvature = first;
    double slope = 0;
    double paid = 0;
    double bound = 0;
    double size = 0;
    double x = Math.min(high, 0);
    for (int t = search.dimension(ROUNDS); t > 0; t--) {
      double h = curvature * search.between(-0.9, 3);
      double g = search.between(-1, 1) * search.magnitude(1e-3, 1e3);
      paid += g * x - h * x * x / 2;
      size += Math.abs(g * x) + Math.abs(h * x * x);
      curvature += h;
      slope += g - h * x;
      bound += constant * g * g / curvature;
      low = search.coin() ? low : search.between(low, high);
      high = search.coin() ? high : search.between(low, high);
      x = Math.max(low, Math.min(high, -slope / curvature));
    }
    double y = search.between(low, high);
    double regret = paid - (curvature - first) * y * y / 2 - slope * y;
    double rounding = 1e-12 * (size + curvature * (x * x + y * y));
    return atMost(regret + curvature * (y - x) * (y - x) / 2, first * y * y / 2 + bound + rounding);
  }

  /** Lemma 11 with (η/2)H̄ ≤ step·V, for weights in [½, 1] and Σ⁻¹ anywhere in the sandwich. */
  static boolean logDeterminant(Search search, double step) {
    double plain = 1;
    double weighted = 1;
    double weight = 1;
    double sum = 0;
    for (int t = 0; t < ROUNDS; t++) {
      double half = plain * search.magnitude(1e-6, step);
      sum += 2 * half / (search.between(0.5, 1.5) * weight * weighted);
      weight = search.coin() ? weight : search.between(0.5, weight);
      plain += half;
      weighted += half / weight;
    }
    return atMost(sum, 8 / Math.log(2) * Math.log(plain));
  }

  /** Lemma 21(c) and (d) with max(ηn, floor) in the premise, and the kink of G|x| at each mean. */
  static boolean precisionCap(Search search, double floor) {
    double delta = search.magnitude(1e-100, 0.5);
    double eta = search.magnitude(1e-9, 1e3);
    double lambda = search.magnitude(1e-12, 0.125);
    double expected = search.between(1e-9, 1 - 1e-9) / delta;
    double slope =
        (1 / delta - expected) * Math.sqrt(delta) / (Math.max(eta * ROUNDS, floor) * lambda);
    boolean capped = true;
    for (int t = 0; t < ROUNDS; t++) {
      double precision = search.between(0.5, 1.5) * expected;
      double hessian = 2 * slope * Tails.density(0) * Math.sqrt(precision) * lambda / (1 - lambda);
      capped &= atMost(Math.max(expected, hessian), 1 / delta);
      expected += eta / 2 * hessian;
    }
    return capped;
  }

  /** Lemma 12 at F = γ = 1: outside each round's ellipsoid the bonuses reach 1/divisor. */
  static boolean bonusMagnitude(Search search, double divisor) {
    List<double[]> taken = new ArrayList<>();
    for (int t = 0; t < ROUNDS; t++) {
      double mu = search.between(-1, 1);
      double p = search.magnitude(1e-2, 1e3);
      double total = taken.stream().mapToDouble(bonus -> bonus[1]).sum();
      double z = centre(taken);
      if (sum(taken, z) < 1.0 / 24 && (p > total || p * (mu - z) * (mu - z) >= 1.0 / 3)) {
        taken.add(new double[] {mu, p});
      }
      double offset = centre(taken) - mu;
      double worst = mu + Math.copySign(Math.max(Math.abs(offset), 1 / Math.sqrt(p)), offset);
      if (!atMost(1 / divisor, sum(taken, worst))) {
        return false;
      }
    }
    return true;
  }

  /** Section 6's closed form with this share of η = 1, against the Hessian of the potential. */
  static boolean closedForm(Search search, double share) {
    double gamma = search.between(0, 0.4);
    double precision = search.magnitude(1e-6, 1e6);
    double bracket = precision;
    double weight = 1;
    for (int t = 0; t < ROUNDS; t++) {
      double h = precision * search.between(-0.3, 10);
      double bonus = search.coin() ? gamma : 0;
      // The coefficient of x² gains H/4 from q̂, and −γΣ⁻¹ from a bonus.
      precision += 2 * (h / 4 - bonus * precision);
      weight *= 1 - 2 * bonus;
      bracket += share * h / weight;
    }
    return atMost(weight * bracket, precision) && atMost(precision, weight * bracket);
  }

  /**
   * Step 5 on two points, with s ≤ f ≤ 1 and f ≥ 0: the leader of the s before the last round has a
   * total s of at most the least total f, plus this.
   */
  static boolean earlierLeader(Search search, double cost) {
    double[] f = new double[2];
    double[] s = new double[2];
    int leader = 0;
    for (int t = search.dimension(ROUNDS); t > 0; t--) {
      leader = s[0] <= s[1] ? 0 : 1;
      for (int point = 0; point < 2; point++) {
        double loss = search.between(0, 1);
        f[point] += loss;
        s[point] += loss - search.magnitude(1e-9, 1e3);
      }
    }
    return atMost(s[leader], Math.min(f[0], f[1]) + cost);
  }

  private static double centre(List<double[]> bonuses) {
    double total = bonuses.stream().mapToDouble(bonus -> bonus[1]).sum();
    return bonuses.stream().mapToDouble(bonus -> bonus[0] * bonus[1] / total).sum();
  }

  private static double sum(List<double[]> bonuses, double x) {
    return bonuses.stream().mapToDouble(bonus -> bonus[1] * Math.pow(x - bonus[0], 2)).sum();
  }
}
