package bco.internal.optimise;

import bco.internal.exact.Range;
import bco.internal.optimise.check.ExponentialTerm;
import bco.internal.optimise.check.RangeQuadratic;
import bco.internal.optimise.check.TaylorModel;
import java.util.ArrayList;
import java.util.List;

/** A growing sum of exponential terms. */
public final class ExponentialSum {
  private final List<ExponentialTerm> terms = new ArrayList<>();

  public void add(ExponentialTerm term) {
    terms.add(term);
  }

  public int size() {
    return terms.size();
  }

  public Range valueAt(Range[] x) {
    Range sum = Range.ZERO;
    for (ExponentialTerm term : terms) {
      sum = sum.plus(term.valueAt(x));
    }
    return sum;
  }

  /** The model of this sum plus a quadratic, on a box. */
  TaylorModel model(RangeQuadratic penalty, Range[] centre, double[] radii) {
    TaylorModel model = penalty.at(centre);
    for (ExponentialTerm term : terms) {
      term.addTo(model, centre, radii);
    }
    return model;
  }
}
