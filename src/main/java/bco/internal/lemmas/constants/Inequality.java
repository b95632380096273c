package bco.internal.lemmas.constants;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One inequality between the constants, under one tuning. It is decided from the text of its
 * formula, so what is printed is what is decided.
 *
 * <p>The right side is a monomial, so the inequality says that a sum of terms, the <em>ratio</em>,
 * is at most 1. A term that is free of n and δ is <em>fixed</em>. The others are never negative
 * beside a fixed term, so what the fixed terms rule out is ruled out for every n and δ.
 */
public final class Inequality {
  private static final int FIRST_DIGITS = 15;

  /** The search for L stops here. */
  private static final long LARGEST_L = 1L << 40;

  private final String id;
  private final String where;
  private final String formula;
  private final List<Term> terms;

  /** The formula is terms joined by {@code " + "}, then {@code <} or {@code <=}, and a monomial. */
  Inequality(String id, String where, String formula, Map<String, String> definitions) {
    this.id = id;
    this.where = where;
    this.formula = formula;
    String[] sides = formula.split("<=?", -1);
    Monomial right = Monomial.parse(sides[1], definitions);
    terms =
        Stream.of(sides[0].split(" \\+ "))
            .map(text -> Term.parse(text, definitions, right))
            .toList();
  }

  public String id() {
    return id;
  }

  /** The place in the paper that needs it. */
  public String where() {
    return where;
  }

  public String formula() {
    return formula;
  }

  /** An enclosure of the left side over the right side. */
  public Interval ratio(Point point) {
    return sum(terms, point, FIRST_DIGITS);
  }

  public Verdict decide(Point point) {
    return decide(terms, point);
  }

  private Verdict decide(List<Term> some, Point point) {
    if (some.size() == 1 && some.get(0).logArgument() == null) {
      return compareWithOne(some.get(0).factor().squareAt(point));
    }
    Verdict quick = compareWithOne(sum(some, point, FIRST_DIGITS));
    return quick == Verdict.UNDECIDED ? compareWithOne(sum(some, point, Point.DIGITS)) : quick;
  }

  private Verdict compareWithOne(Interval ratio) {
    if (isSmallEnough(ratio.upper())) {
      return Verdict.YES;
    }
    return isSmallEnough(ratio.lower()) ? Verdict.UNDECIDED : Verdict.NO;
  }

  private boolean isSmallEnough(Rational ratio) {
    return formula.contains("<=") ? ratio.isAtMost(Rational.ONE) : ratio.isBelow(Rational.ONE);
  }

  private static Interval sum(List<Term> some, Point point, int digits) {
    return some.stream()
        .map(term -> term.at(point, digits))
        .reduce(Interval.of(Rational.ZERO), Interval::plus);
  }

  /**
   * Why no L ≥ 1 meets this at the point's d and M, if none does: the fixed terms that never fall
   * as L grows, when they are too large at L = 1 already.
   */
  public Optional<String> obstacle(Point point) {
    List<Term> rising = fixed(term -> term.factor().halvesOf("L") >= 0);
    if (decide(rising, point.withLogFactor(Rational.ONE)) != Verdict.NO) {
      return Optional.empty();
    }
    return Optional.of(
        rising.stream().map(term -> term.factor().toString()).collect(Collectors.joining(" + ")));
  }

  /**
   * A lower bound on the whole numbers L ≥ 1 that meet this at the point's d and M, for any n and
   * δ: the least one that is not ruled out by the fixed terms that never rise with L.
   */
  public long leastLogFactor(Point point) {
    List<Term> falling = fixed(term -> term.factor().halvesOf("L") <= 0);
    return Bisection.least(
        LARGEST_L, l -> decide(falling, point.withLogFactor(Rational.of(l))) != Verdict.NO);
  }

  private List<Term> fixed(Predicate<Term> wanted) {
    return terms.stream().filter(Term::isFixed).filter(wanted).toList();
  }

  /** Whether it has δ outside a logarithm, so that a smaller δ helps it. */
  boolean needsSmallDelta() {
    return terms.stream().anyMatch(term -> term.factor().halvesOf("delta") != 0);
  }
}
