package bco.internal.lemmas.constants;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A positive rational times powers of d, (d+1), M, L, n and δ. Every constant of the paper has this
 * form. Exponents are multiples of ½, so the square of a monomial needs no root.
 *
 * @param halves twice the exponent of each symbol that occurs
 */
record Monomial(Rational coefficient, SortedMap<String, Integer> halves) {
  private static final Pattern TOKEN =
      Pattern.compile("(\\(d\\+1\\)|[A-Za-z]+|\\d+|/)(?:\\^([\\d.]+))?");

  /**
   * Reads a product such as {@code 5 / (M d^1.5 L^3)}. All that follows the slash is below the
   * line, and brackets are for the eye. A name with a definition is replaced by it; such names and
   * numbers take whole exponents only.
   */
  static Monomial parse(String text, Map<String, String> definitions) {
    Monomial product = new Monomial(Rational.ONE, new TreeMap<>());
    int sign = 1;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1).equals("/")) {
        sign = -1;
      } else {
        BigDecimal exponent = new BigDecimal(token.group(2) == null ? "1" : token.group(2));
        product = product.times(factor(token.group(1), exponent, definitions), sign);
      }
    }
    return product;
  }

  private static Monomial factor(
      String name, BigDecimal exponent, Map<String, String> definitions) {
    SortedMap<String, Integer> halves = new TreeMap<>();
    Monomial factor = new Monomial(Rational.ONE, halves);
    String definition = definitions.get(name);
    if (definition != null) {
      return factor.times(parse(definition, definitions), exponent.intValueExact());
    }
    if (Character.isDigit(name.charAt(0))) {
      return new Monomial(Rational.parse(name).pow(exponent.intValueExact()), halves);
    }
    halves.put(name, exponent.add(exponent).intValueExact());
    return factor;
  }

  /** This times a whole power of the other. */
  Monomial times(Monomial other, int power) {
    SortedMap<String, Integer> sum = new TreeMap<>(halves);
    other.halves.forEach((symbol, count) -> sum.merge(symbol, power * count, Integer::sum));
    sum.values().removeIf(count -> count == 0);
    return new Monomial(coefficient.times(raise(other.coefficient, power)), sum);
  }

  int halvesOf(String symbol) {
    return halves.getOrDefault(symbol, 0);
  }

  /** The square of this at the point. It is exact unless an inexact L occurs in it. */
  Interval squareAt(Point point) {
    Rational rest = coefficient.square();
    for (Map.Entry<String, Integer> factor : halves.entrySet()) {
      int count = factor.getValue();
      rest =
          rest.times(
              switch (factor.getKey()) {
                case "d" -> raise(Rational.of(point.dimension()), count);
                case "(d+1)" -> raise(Rational.of(point.dimension() + 1L), count);
                case "M" -> raise(point.widthSquared(), count / 2);
                case "n" -> raise(point.horizon(), count);
                case "delta" -> raise(point.delta(), count);
                case "L" -> Rational.ONE;
                default -> throw new IllegalArgumentException("no symbol " + factor.getKey());
              });
    }
    Interval atLower = Interval.of(raise(point.logFactor().lower(), halvesOf("L")));
    return atLower.hull(Interval.of(raise(point.logFactor().upper(), halvesOf("L")))).times(rest);
  }

  private static Rational raise(Rational base, int exponent) {
    Rational power = base.pow(Math.abs(exponent));
    return exponent == Math.abs(exponent) ? power : Rational.ONE.dividedBy(power);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(coefficient.toString());
    halves.forEach(
        (symbol, count) ->
            text.append(' ').append(symbol).append(count == 2 ? "" : "^" + Rational.of(count, 2)));
    return text.toString();
  }
}
