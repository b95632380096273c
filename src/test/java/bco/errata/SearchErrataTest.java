package bco.errata;

import static bco.errata.Search.atMost;
import static bco.errata.Search.attack;

import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Attacks the corrected statements of proofs-notes/errata.md. The twins after the first claim drop
 * a hypothesis or tighten a constant, and show that the search can find a counterexample. These
 * tests run none of bco's code, so the tag keeps them from mutation testing.
 */
@Tag("slow")
class SearchErrataTest {
  private static SurrogateAttacks allowed(Search search) {
    return SurrogateAttacks.of(search, 1);
  }

  private static SurrogateAttacks tooSteep(Search search) {
    return SurrogateAttacks.of(search, 1e100);
  }

  private static Predicate<Search> nudge(Predicate<NudgeAttacks> claim) {
    return search -> claim.test(NudgeAttacks.of(search));
  }

  @Test
  void nearlyQuadratic() {
    attack(
        s -> allowed(s).nearlyQuadratic(0.5),
        s -> allowed(s).nearlyQuadratic(0.999),
        s -> tooSteep(s).nearlyQuadratic(0.5));
  }

  @Test
  void quadraticHasMoreRegret() {
    attack(
        s -> allowed(s).quadraticHasMoreRegret(0.5),
        s -> allowed(s).quadraticHasMoreRegret(0.999),
        s -> tooSteep(s).quadraticHasMoreRegret(0.5));
  }

  @Test
  void seesMeanCurvature() {
    attack(
        s -> allowed(s).seesMeanCurvature(true),
        s -> allowed(s).seesMeanCurvature(false),
        s -> tooSteep(s).seesMeanCurvature(true));
  }

  @Test
  void closeAtTheMean() {
    attack(
        s -> allowed(s).closeAtTheMean(true),
        s -> allowed(s).closeAtTheMean(false),
        s -> tooSteep(s).closeAtTheMean(true));
  }

  @Test
  void meanNudge() {
    attack(
        nudge(v -> atMost(v.mean(), v.slope() * v.spread())),
        nudge(v -> atMost(v.mean(), v.spread() / v.epsilon())));
  }

  @Test
  void squaredNudge() {
    attack(
        nudge(v -> atMost(v.square(), 4 * v.slope() * v.spread() * v.trace())),
        nudge(v -> atMost(v.square(), 1 + 2 * v.spread() / v.epsilon() * v.trace())));
  }

  @Test
  void poincare() {
    attack(
        nudge(
            v -> atMost(v.square(), Math.pow(v.slope() * v.deviation(), 2) + v.mean() * v.trace())),
        nudge(v -> atMost(v.square(), v.mean() * v.trace())));
  }

  @Test
  void leader() {
    attack(s -> SequenceAttacks.leader(s, 0.5), s -> SequenceAttacks.leader(s, 0.499));
  }

  @Test
  void logDeterminant() {
    attack(s -> SequenceAttacks.logDeterminant(s, 1), s -> SequenceAttacks.logDeterminant(s, 100));
  }

  @Test
  void precisionCap() {
    attack(s -> SequenceAttacks.precisionCap(s, 2), s -> SequenceAttacks.precisionCap(s, 0));
  }

  @Test
  void bonusMagnitude() {
    attack(s -> SequenceAttacks.bonusMagnitude(s, 24), s -> SequenceAttacks.bonusMagnitude(s, 23));
  }

  @Test
  void closedForm() {
    attack(s -> SequenceAttacks.closedForm(s, 0.5), s -> SequenceAttacks.closedForm(s, 1));
  }

  @Test
  void earlierLeader() {
    attack(s -> SequenceAttacks.earlierLeader(s, 1), s -> SequenceAttacks.earlierLeader(s, 0.9));
  }

  @Test
  void densityRatio() {
    attack(s -> ratioBelowThree(s, 1), s -> ratioBelowThree(s, 0));
  }

  @Test
  void gaussianTail() {
    attack(s -> tailIsSmall(s, 3.0 / 16), s -> tailIsSmall(s, 1));
  }

  @Test
  void differenceQuotient() {
    attack(s -> quotientIsBounded(s, 1), s -> quotientIsBounded(s, 0.9));
  }

  @Test
  void polarIsotropic() {
    attack(s -> polygonIsRounded(s, 3), s -> polygonIsRounded(s, 2));
  }

  /** R(μ) from its definition, for λ ≤ 1/(d + extra). */
  private static boolean ratioBelowThree(Search search, int extra) {
    int d = 1 + search.dimension(1_000_000) - extra;
    double lambda = search.between(0, 1) / (d + extra);
    double squared = search.magnitude(1e-12, 1e3 * d);
    double exponent = squared / 2 - squared / (2 * Math.pow(1 - lambda, 2));
    return atMost(exponent - d * Math.log1p(-lambda), Math.log(3));
  }

  /** The event in the proof of Proposition 30. */
  private static boolean tailIsSmall(Search search, double rate) {
    int d = search.dimension(400);
    double l = search.magnitude(1, 2000);
    double lambda = search.magnitude(1e-3, 1) / (d * l * l);
    double tail = Tails.ofNorm(d, 0, 1 / Math.sqrt((2 - lambda) * lambda * l));
    return atMost(tail, 2 * Math.exp(-rate * l));
  }

  /** Lemma 4 on the ray [0, 1] of K, for a hinge that rises to at most 1. */
  private static boolean quotientIsBounded(Search search, double share) {
    double epsilon = search.magnitude(1e-6, 0.5);
    double z = search.magnitude(1e-3, 1e3);
    double kink = 1 - search.magnitude(1e-7, 1);
    double overshoot = Math.max(1, z / (1 - epsilon));
    double inner = overshoot * Math.max(0, z / overshoot - kink) / (1 - kink);
    return atMost((z - inner) / (overshoot - z), share / epsilon);
  }

  /**
   * A polygon in isotropic position is scale·K°. Then B(1) ⊂ K ⊂ B(scale) says that its vertices
   * are within the scale of its centroid, and its edges at least 1 away.
   */
  private static boolean polygonIsRounded(Search search, double scale) {
    int count = 2 + search.dimension(8);
    double[] x = new double[count + 1];
    for (int i = 1; i < count; i++) {
      x[i] = x[i - 1] + search.magnitude(0.05, 1);
    }
    double power = search.between(1.2, 4);
    double[] y = DoubleStream.of(x).map(value -> Math.pow(value, power)).toArray();
    // The triangles from the vertex at the origin give the area and the moments.
    double area = 0;
    double[] m = new double[5];
    for (int i = 1; i < count; i++) {
      double part = x[i] * y[i + 1] - x[i + 1] * y[i];
      double sumX = x[i] + x[i + 1];
      double sumY = y[i] + y[i + 1];
      area += part;
      m[0] += part * sumX / 3;
      m[1] += part * sumY / 3;
      m[2] += part * (sumX * sumX + x[i] * x[i] + x[i + 1] * x[i + 1]) / 12;
      m[3] += part * (sumX * sumY + x[i] * y[i] + x[i + 1] * y[i + 1]) / 12;
      m[4] += part * (sumY * sumY + y[i] * y[i] + y[i + 1] * y[i + 1]) / 12;
    }
    double xx = m[2] / area - m[0] * m[0] / (area * area);
    double xy = m[3] / area - m[0] * m[1] / (area * area);
    double yy = m[4] / area - m[1] * m[1] / (area * area);
    boolean rounded = true;
    for (int i = 0; i < count; i++) {
      double u = x[i] - m[0] / area;
      double v = y[i] - m[1] / area;
      double a = y[i + 1] - y[i];
      double b = x[i] - x[i + 1];
      rounded &=
          atMost((yy * u * u - 2 * xy * u * v + xx * v * v) / (xx * yy - xy * xy), scale * scale)
              && atMost(xx * a * a + 2 * xy * a * b + yy * b * b, Math.pow(a * u + b * v, 2));
    }
    return rounded;
  }
}
