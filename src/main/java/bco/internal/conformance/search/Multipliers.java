package bco.internal.conformance.search;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import bco.internal.optimise.ActiveSets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Non-negative least squares. It orthogonalises rather than forming products of normals, because
 * those of late focus ellipsoids are nearly parallel.
 */
public final class Multipliers extends ActiveSets<Real> {
  private final List<RealVector> normals;
  private final RealVector target;
  private final Real zero;

  /** The normals in use, each less its projection on those before it, and scaled to length 1. */
  private final List<RealVector> basis = new ArrayList<>();

  private Multipliers(List<RealVector> normals, RealVector target, Real zero) {
    super(zero, (a, b) -> a.minus(b).signum());
    this.normals = normals;
    this.target = target;
    this.zero = zero;
  }

  /** Weights ν ≥ 0 with Σ ν_i·normal_i near the target. The caller judges how near. */
  public static List<Real> of(List<RealVector> normals, RealVector target) {
    Real zero = target.arithmetic().exact(0);
    BitSet free = new BitSet();
    // A few normals are usually all needed, and then one solve is enough.
    free.set(0, normals.size() <= target.size() ? normals.size() : 0);
    return new Multipliers(normals, target, zero)
        .search(Collections.nCopies(normals.size(), zero), free, 10 * target.size());
  }

  @Override
  protected List<Real> solveOn(BitSet free) {
    List<Integer> used = new ArrayList<>();
    basis.clear();
    for (int i = free.nextSetBit(0); i >= 0; i = free.nextSetBit(i + 1)) {
      RealVector fresh = across(normals.get(i));
      if (isIndependent(fresh, normals.get(i))) {
        used.add(i);
        basis.add(fresh.times(fresh.dot(fresh).sqrt().inverse()));
      }
    }
    List<Real> solved = new ArrayList<>(Collections.nCopies(normals.size(), zero));
    RealVector rest = target;
    for (int k = used.size() - 1; k >= 0; k--) {
      RealVector normal = normals.get(used.get(k));
      Real weight = rest.dot(basis.get(k)).over(normal.dot(basis.get(k))).withBound(0);
      solved.set(used.get(k), weight);
      rest = rest.minus(normal.times(weight));
    }
    return solved;
  }

  @Override
  protected int steepestOutside(BitSet free, List<Real> x) {
    RealVector rest = across(target);
    int steepest = -1;
    double best = 0;
    for (int i = free.nextClearBit(0); i < normals.size(); i = free.nextClearBit(i + 1)) {
      RealVector fresh = across(normals.get(i));
      if (isIndependent(fresh, normals.get(i))) {
        // In units of u, since the slope may be far below binary64's range.
        Real slope = fresh.dot(rest);
        double gain = slope.signum() * slope.inUnits() / normals.get(i).norm();
        steepest = gain > best ? i : steepest;
        best = Math.max(best, gain);
      }
    }
    return steepest;
  }

  @Override
  protected Real share(Real from, Real to) {
    return from.over(from.minus(to));
  }

  @Override
  protected Real between(Real from, Real to, Real share) {
    return from.plus(to.minus(from).times(share)).withBound(0);
  }

  private static boolean isIndependent(RealVector fresh, RealVector normal) {
    return fresh.inUnits() > Real.SAFETY * normal.norm();
  }

  /**
   * The part of v that is orthogonal to the basis. The second pass removes the first's rounding.
   */
  private RealVector across(RealVector v) {
    RealVector rest = v;
    for (int pass = 0; pass < 2; pass++) {
      for (RealVector axis : basis) {
        Real overlap = rest.dot(axis);
        rest = overlap.signum() == 0 ? rest : rest.minus(axis.times(overlap));
      }
    }
    return rest.withBound(0);
  }
}
