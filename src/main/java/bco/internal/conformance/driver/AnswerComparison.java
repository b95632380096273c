package bco.internal.conformance.driver;

import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.BadInput;
import bco.internal.format.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares an output with a reference, value by value in the reference's order. */
final class AnswerComparison {
  private static final int LONGEST_NUMBER = 40;

  /**
   * How far an output may be from the reference.
   *
   * @param bounds a case's tolerances in one binary format
   * @param factor by which they are scaled
   * @param solver the Euclidean distance that μ may be off besides
   */
  record Allowance(Node bounds, Rational factor, double solver) {}

  private final Allowance allowance;
  private final String lastPath;
  private final Rational lastLeeway;
  private @Nullable Mismatch first;
  private boolean reachedLast;
  private boolean closeDecision;
  private double meanError;

  private AnswerComparison(
      Node reference, Node found, Allowance allowance, String lastPath, Rational lastLeeway) {
    this.allowance = allowance;
    this.lastPath = lastPath;
    this.lastLeeway = lastLeeway;
    compareFields("", reference, found);
  }

  static AnswerComparison of(Node reference, Node found, Allowance allowance) {
    return new AnswerComparison(reference, found, allowance, "", Rational.ZERO);
  }

  /** Whether they agree up to and including the field at this path, which gets more leeway. */
  static boolean agreeUpTo(
      Node reference, Node found, Allowance allowance, String path, Rational leeway) {
    AnswerComparison comparison = new AnswerComparison(reference, found, allowance, path, leeway);
    return comparison.reachedLast && comparison.first == null;
  }

  Optional<Mismatch> firstMismatch() {
    return Optional.ofNullable(first);
  }

  /** Whether a decision had more than one accepted answer. */
  boolean hasCloseDecision() {
    return closeDecision;
  }

  /** The largest distance of a μ from the reference's, if a solver's error is allowed. */
  double meanError() {
    return meanError;
  }

  private void compareFields(String prefix, Node reference, Node found) {
    reference
        .fields()
        .forEach(
            (name, value) -> {
              compare(prefix + name, name, value, found.find(name).orElse(null));
              reachedLast |= lastPath.equals(prefix + name);
            });
  }

  private void compare(String path, String field, Node expected, @Nullable Node found) {
    if (first != null || reachedLast) {
      return;
    }
    if (found == null || !shape(found).equals(shape(expected))) {
      String wanted = expected.isObject() || expected.isArray() ? shape(expected) : expected.text();
      first = new Mismatch(path, wanted, found == null ? "nothing" : shape(found));
    } else if (expected.isObject()) {
      compareFields(path + ".", expected, found);
    } else if (expected.isArray()) {
      compareLists(path, field, expected, found);
    } else {
      try {
        compareValues(path, field, expected, found);
      } catch (BadInput unreadable) {
        first = new Mismatch(path, expected.text(), BadInput.quote(found.text()));
      }
    }
  }

  private void compareLists(String path, String field, Node expected, Node found) {
    int size = expected.items().size();
    int foundSize = found.items().size();
    if (field.equals("mu") && allowance.solver > 0 && isVector(found, size)) {
      compareMeans(path, expected, found);
      return;
    }
    for (int i = 0; i < Math.min(size, foundSize); i++) {
      compare(path + "[" + i + "]", field, expected.items().get(i), found.items().get(i));
    }
    if (first == null && !reachedLast && size != foundSize) {
      first = new Mismatch(path, size + " entries", foundSize + " entries");
    }
  }

  /** What rounding does not account for in each entry is the solver's. */
  private void compareMeans(String path, Node expected, Node found) {
    int size = expected.items().size();
    Vector error = found.vector(size).minus(expected.vector(size));
    Rational rounding = tolerance(path, allowance.bounds.get("mu"));
    Rational unexplained = Rational.ZERO;
    int worst = 0;
    for (int i = 0; i < size; i++) {
      unexplained =
          unexplained.plus(error.get(i).abs().minus(rounding).max(Rational.ZERO).square());
      worst = error.get(worst).abs().isBelow(error.get(i).abs()) ? i : worst;
    }
    Rational solver = Rational.parse(Double.toString(allowance.solver));
    Rational distance = Elementary.sqrt(error.normSquared(), LONGEST_NUMBER).upper();
    meanError = Math.max(meanError, distance.toDouble());
    if (solver.square().isBelow(unexplained)) {
      first =
          new Mismatch(
              path + "[" + worst + "]",
              shown(expected.items().get(worst)),
              shown(found.items().get(worst)),
              distance,
              solver.plus(rounding));
    }
  }

  private void compareValues(String path, String field, Node expected, Node found) {
    Node bound = allowance.bounds.find(field).orElse(null);
    if (bound != null && !bound.isArray()) {
      Rational tolerance = tolerance(path, bound);
      Rational error = found.number().minus(expected.number()).abs();
      if (tolerance.isBelow(error)) {
        first = new Mismatch(path, shown(expected), shown(found), error, tolerance);
      }
      return;
    }
    boolean close = bound != null && bound.items().stream().anyMatch(a -> isSame(a, expected));
    List<Node> accepted = bound != null && close ? bound.items() : List.of(expected);
    closeDecision |= close;
    if (accepted.stream().noneMatch(answer -> isSame(answer, found))) {
      String wanted = accepted.stream().map(Node::text).collect(Collectors.joining(" or "));
      first = new Mismatch(path, wanted, shown(found));
    }
  }

  private Rational tolerance(String path, Node bound) {
    boolean last = path.equals(lastPath) || path.startsWith(lastPath + "[");
    return bound.number().times(allowance.factor).plus(last ? lastLeeway : Rational.ZERO);
  }

  private static boolean isVector(Node node, int size) {
    try {
      return node.vector(size).size() == size;
    } catch (BadInput unreadable) {
      return false;
    }
  }

  private static boolean isSame(Node answer, Node found) {
    return answer.text().matches("true|false")
        ? answer.bool() == found.bool()
        : answer.number().equals(found.number());
  }

  private static String shown(Node value) {
    return value.text().length() <= LONGEST_NUMBER
        ? value.text().strip()
        : value.number().round(LONGEST_NUMBER).toString();
  }

  private static String shape(Node node) {
    return node.isObject()
        ? "an object"
        : node.isArray() ? "a list" : node.isNull() ? "null" : "a single value";
  }
}
