package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import bco.internal.lemmas.gaussian.Surrogate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Σ̄⁻¹ on one stretch: it starts at I/σ², and a round takes it to (1 − 2γ_t)·Σ̄⁻¹ + (η/2)·H̄_t.
 * When a comparison is too close to call, the integrals that blur it most are done again, more
 * finely.
 */
final class ExpectedPrecision {
  private static final int PAIRS = 32;

  /** A pass refines the rounds whose blur per cost is within this factor of the largest. */
  private static final int BAND = 8;

  private final LoewnerInterval initial;
  private final Range halfEta;
  private final Budget budget;
  private final List<Term> terms = new ArrayList<>();
  private final Random random = new Random(0);
  private LoewnerInterval value;
  private RangeMatrix guess;
  private int guessed;

  /** The steps of cubature that a run may still spend on refining. Each round adds to them. */
  static final class Budget {
    private static final int PER_ROUND = 1000;
    private double left;

    /** What the current comparison must leave, so that a near tie does not starve later rounds. */
    private double reserve;

    Budget(double left) {
      this.left = left;
    }

    private boolean spend(double cost) {
      boolean enough = cost <= left - reserve;
      left -= enough ? cost : 0;
      return enough;
    }
  }

  private record Term(Surrogate surrogate, LoewnerInterval hessian, Range decay) {
    Term(Surrogate surrogate, Range decay) {
      this(surrogate, surrogate.originalHessian(), decay);
    }
  }

  ExpectedPrecision(RangeMatrix initial, Range halfEta, Budget budget) {
    this.initial = LoewnerInterval.of(initial);
    this.halfEta = halfEta;
    this.budget = budget;
    this.value = this.initial;
    this.guess = initial;
  }

  LoewnerInterval value() {
    return value;
  }

  /** Takes in a round's surrogate at μ_t, and its 1 − 2γ_t. */
  void add(Surrogate surrogate, Range decay) {
    Term term = new Term(surrogate, decay);
    terms.add(term);
    value = after(value, term);
    budget.left += Budget.PER_ROUND;
  }

  /** The ratios of a positive definite Σ⁻¹ to this matrix, decided if the budget allows. */
  Ratios compare(int round, RangeMatrix precision, Gaussian law) {
    Ratios ratios = Ratios.of(round, LoewnerInterval.of(precision), value);
    budget.reserve = budget.left / 4;
    while (ratios.verdict() == Verdict.UNDECIDED && refine(law)) {
      ratios = Ratios.of(round, LoewnerInterval.of(precision), value);
    }
    return ratios;
  }

  /** An estimate, which is no bound. */
  RangeMatrix guess() {
    for (; guessed < terms.size(); guessed++) {
      Term term = terms.get(guessed);
      RangeMatrix hessian = term.surrogate.guessedHessian(random, PAIRS);
      guess = guess.times(term.decay).plus(hessian.times(halfEta));
    }
    return guess;
  }

  /** One pass, which is paid for even if it refines nothing. */
  private boolean refine(Gaussian law) {
    if (terms.isEmpty() || !budget.spend(terms.size())) {
      return false;
    }
    double[] gains = new double[terms.size()];
    double weight = 1;
    for (int u = terms.size() - 1; u >= 0; u--) {
      Term term = terms.get(u);
      double blur = Ranges.width(term.hessian.between(law.axes()).trace());
      gains[u] = weight * blur / term.surrogate.refinementCost();
      weight *= term.decay.midpoint();
    }
    double least = Arrays.stream(gains).max().orElseThrow() / BAND;
    boolean refined = false;
    value = initial;
    for (int u = 0; u < terms.size(); u++) {
      Term term = terms.get(u);
      if (gains[u] > least && budget.spend(term.surrogate.refinementCost())) {
        terms.set(u, new Term(term.surrogate.refined(), term.decay));
        refined = true;
      }
      value = after(value, terms.get(u));
    }
    return refined;
  }

  private LoewnerInterval after(LoewnerInterval before, Term term) {
    return before.times(term.decay).plus(term.hessian.times(halfEta));
  }
}
