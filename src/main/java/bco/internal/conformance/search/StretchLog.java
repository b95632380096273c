package bco.internal.conformance.search;

import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import org.jspecify.annotations.Nullable;

/** The rounds of the current stretch, as the program reported them. */
public final class StretchLog implements AutoCloseable {
  private static final long MEMORY_IN_BYTES = 96 << 20;

  private final Parameters parameters;
  private final Archive archive = new Archive(MEMORY_IN_BYTES);
  private final EllipsoidIndex ellipsoids = new EllipsoidIndex();
  private final Excess excess;
  private int length;

  public StretchLog(Parameters parameters) {
    this.parameters = parameters;
    excess = new Excess(parameters);
  }

  /** Takes in a round, whose weight Y·R(μ) is 0 until {@link #weigh} says otherwise. */
  public void add(RealVector mean, RealMatrix precision, RealVector sample) {
    length++;
    if (parameters.configuration().hasFocus()) {
      StoredRound round = new StoredRound(length, mean, precision, sample, archive);
      ellipsoids.add(round, parameters.fmax());
      excess.add(round);
    }
  }

  /** Sets Y·R(μ) of the last round, in the adversarial setting. */
  public void weigh(double weight) {
    excess.weigh(weight);
  }

  public int length() {
    return length;
  }

  public Ellipsoids ellipsoids() {
    return ellipsoids;
  }

  /** The body that is cut by the ellipsoids so far. */
  FocusSet region() {
    return new FocusSet(parameters.domain().shrunken(), ellipsoids);
  }

  /** Searches that region from a start; null if the steps do not settle. */
  public @Nullable Solution minimise(Phi objective, RealVector start) {
    return QuadraticSearch.solve(new Programme(objective, region()), Solution.free(start));
  }

  Arithmetic arithmetic() {
    return parameters.arithmetic();
  }

  public Excess excess() {
    return excess;
  }

  @Override
  public void close() {
    archive.close();
  }
}
