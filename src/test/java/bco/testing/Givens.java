package bco.testing;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.StretchLog;
import bco.internal.format.TraceHeader;
import java.util.Random;

/** Small inputs to the judge whose results can be worked out on paper. */
public final class Givens {
  public static final Arithmetic BINARY = Arithmetic.BINARY64;
  public static final double U = 0x1p-53;

  private Givens() {}

  public static Real real(double value, double bound) {
    return BINARY.exact(value).withBound(bound);
  }

  public static RealVector column(double... entries) {
    return BINARY.exact(entries);
  }

  /** From the entries, row by row. */
  public static RealMatrix square(double... entries) {
    return new RealMatrix((int) Math.sqrt(entries.length), column(entries));
  }

  /** The correct model for null, which is an empty cell of a table. */
  public static Model model(Mistake mistake) {
    return mistake == null ? Model.CORRECT : mistake;
  }

  /** K = [−1, 1]^d, η = λ = ½, σ² = ε = γ = ¼ and F = 4, so that θ = 1/32. */
  public static Parameters parameters(int dimension) {
    return parameters(Traces.ADVERSARIAL.replace("'dimension':1", "'dimension':" + dimension));
  }

  public static Parameters parameters(String header) {
    TraceHeader read = Traces.reader(header).header();
    return Parameters.of(read.configuration(), new Arithmetic(read.arithmetic()));
  }

  /** Adds a round in one dimension, with this Y·R(μ). */
  public static void play(
      StretchLog stretch, double mean, double precision, double sample, double weight) {
    stretch.add(column(mean), square(precision), column(sample));
    stretch.weigh(weight);
  }

  /** I + vvᵀ for a random v with entries from −2 to 2. */
  public static RealMatrix tilted(Random random, int dimension) {
    return RealMatrix.outer(column(random.doubles(dimension, -2, 2).toArray()))
        .plus(RealMatrix.diagonal(dimension, real(1, 0)));
  }
}
