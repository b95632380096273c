package bco.internal.optimise;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds certified minimisers of strictly convex quadratics over one convex set, which may shrink
 * between calls. It solves for the constraints that were active last time, asks the set for one
 * that the answer violates, and repeats. Where that fails it starts again with more digits.
 */
public final class Minimiser {
  /** A minimiser to p digits is certified to within 10^(SLACK_DIGITS − p). */
  public static final int SLACK_DIGITS = 5;

  private static final int GUARD_DIGITS = 16;
  private static final int ATTEMPTS = 4;
  private static final int MOST_CUTS = 5000;

  private final ConvexSet set;
  private List<Quadratic> active = new ArrayList<>();
  private List<Rational> multipliers = new ArrayList<>();

  public Minimiser(ConvexSet set) {
    this.set = set;
  }

  /** A point of the set within 10^(5 − digits) of the minimiser. */
  public Minimum minimise(ConvexObjective objective, int digits) {
    Vector half = objective.function().b().times(Rational.HALF);
    return minimise(objective, objective.curvature().solve(half.negate(), digits), digits);
  }

  /** The same, given a candidate for the minimiser without constraints. A poor one costs time. */
  public Minimum minimise(ConvexObjective objective, Vector free, int digits) {
    Rational allowed = Rational.ONE.timesPowerOfTen(2L * (SLACK_DIGITS - digits));
    Vector candidate = free.round(digits);
    if (active.isEmpty() && set.contains(candidate)) {
      Minimum found = certify(objective, candidate);
      if (found.distanceSquared().isAtMost(allowed)) {
        return found;
      }
    }
    // On the boundary the gap is linear in the error, and the distance is only its square root.
    return search(objective, 2 * digits, allowed.dividedBy(objective.flatness()));
  }

  /** A point of the set with at most this gap, from a search that starts at this many digits. */
  public Minimum search(ConvexObjective objective, int digits, Rational allowedGap) {
    long conditioning =
        DualNewton.size(objective.function()).times(objective.flatness()).magnitude();
    int guard = GUARD_DIGITS + (int) Math.max(0, conditioning);
    String obstacle = "";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int accuracy = digits + (guard << attempt) - guard;
      try {
        Minimum found = cutUntilInside(objective, accuracy, accuracy + (guard << attempt));
        if (found.gap().isAtMost(allowedGap)) {
          return found;
        }
        obstacle = "the duality gap stayed at " + found.gap().round(3);
      } catch (SearchFailure failure) {
        obstacle = failure.getMessage();
        active = new ArrayList<>();
        multipliers = new ArrayList<>();
      }
    }
    throw new SearchFailure("no minimiser was certified: " + obstacle);
  }

  private Minimum cutUntilInside(ConvexObjective objective, int accuracy, int digits) {
    for (int cuts = 0; cuts < MOST_CUTS; cuts++) {
      DualNewton.Iterate solved =
          new DualNewton(objective.function(), active, accuracy, digits).solve(multiplierVector());
      keepActive(solved.multipliers());
      Quadratic cut = set.cut(solved.point());
      if (cut == null) {
        return certify(objective, solved.point());
      }
      active.add(cut);
      multipliers.add(Rational.ZERO);
    }
    throw new SearchFailure("the set kept cutting off the candidates");
  }

  private void keepActive(Vector solved) {
    List<Quadratic> candidates = active;
    active = new ArrayList<>();
    multipliers = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      if (solved.get(i).signum() > 0) {
        active.add(candidates.get(i));
        multipliers.add(solved.get(i));
      }
    }
  }

  private Minimum certify(ConvexObjective objective, Vector point) {
    return Minimum.certify(
        objective, set, point, active.toArray(new Quadratic[0]), multiplierVector());
  }

  private Vector multiplierVector() {
    return Vector.of(multipliers.toArray(new Rational[0]));
  }
}
