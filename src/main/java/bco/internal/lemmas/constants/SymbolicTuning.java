package bco.internal.lemmas.constants;

import bco.internal.exact.Interval;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paper's two tunings and their corrections, as formulas in d, M, L and n. */
public enum SymbolicTuning {
  ADVERSARIAL(
      "eta = d^0.5 / (n^0.5 L^1.5); lambda = 1 / (d^3 L^5); sigma = 1 / d;"
          + " epsilon = d^3.5 L^8.5 / n^0.5; gamma = 1 / (4 d L); F = d^5 L^8"),
  STOCHASTIC(
      "eta = M d / n^0.5; lambda = 5 / (M d^1.5 L^3); sigma = 1 / (4 M d^0.5 L^1.5);"
          + " epsilon = M d^2 L^5 / n^0.5; F = 25 M^2 d^3 L^5"),
  CORRECTED_ADVERSARIAL(ADVERSARIAL.text + "; sigma = 1 / (2 d)"),
  CORRECTED_STOCHASTIC(
      STOCHASTIC.text
          + "; eta = M d / (4 L n^0.5); lambda = 1 / (10 M d^1.5 L^3); F = 100 M^2 d^3 L^4");

  /** Definitions; a later one replaces an earlier one of the same name. */
  private final String text;

  SymbolicTuning(String text) {
    this.text = text;
  }

  public boolean isAdversarial() {
    return corrected() == CORRECTED_ADVERSARIAL;
  }

  public SymbolicTuning corrected() {
    return switch (this) {
      case ADVERSARIAL, CORRECTED_ADVERSARIAL -> CORRECTED_ADVERSARIAL;
      case STOCHASTIC, CORRECTED_STOCHASTIC -> CORRECTED_STOCHASTIC;
    };
  }

  /** The formula of each constant, by name. */
  public Map<String, String> formulas() {
    Map<String, String> formulas = new LinkedHashMap<>();
    for (String definition : text.split("; ", -1)) {
      String[] sides = definition.split(" = ", -1);
      formulas.put(sides[0], sides[1]);
    }
    return Collections.unmodifiableMap(formulas);
  }

  /** An enclosure of a product of the constants, such as {@code sigma^2}. */
  public Interval value(String product, Point point) {
    return new Term(Monomial.parse(product, formulas()), null).at(point, Point.DIGITS);
  }

  /** What the proof for this setting needs of the constants. */
  public List<Inequality> inequalities() {
    return ProofInequalities.of(isAdversarial(), formulas());
  }
}
