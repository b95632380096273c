package bco.internal.conformance.driver;

import bco.internal.exact.Rational;
import bco.internal.format.BadInput;
import bco.internal.format.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares a program's output with one case's expected values. */
final class Judge {
  /** A symptom has 4 digits, so an error that is this close to it, relatively, is the same. */
  private static final Rational SYMPTOM_ACCURACY = Rational.parse("0.001");

  private static final int LONGEST_NUMBER = 40;

  private final Case vector;
  private final Node key;
  private final Node tolerances;
  private final Rational factor;

  /** The errors of the wrong numbers, and the wrong decisions, by their paths. */
  private final Map<String, Predicate<Node>> faults = new HashMap<>();

  private final List<Mismatch> mismatches = new ArrayList<>();
  private boolean close;

  private Judge(Case vector, Node key, Node tolerances, Rational factor) {
    this.vector = vector;
    this.key = key;
    this.tolerances = tolerances;
    this.factor = factor;
  }

  /** Empty if the case is beyond the arithmetic. */
  static Optional<Judge> of(Case vector, Arithmetic arithmetic) {
    Node key = vector.answerKey();
    return key.get("tolerance")
        .find(arithmetic.format())
        .map(bounds -> new Judge(vector, key, bounds, arithmetic.factor(vector.operation())));
  }

  /** Call it once. */
  Outcome judge(Node output) {
    compare("", "", key.get("expected"), output);
    if (mismatches.isEmpty()) {
      String note =
          close ? "the decision is within tolerance of its threshold, so either answer passes" : "";
      return Outcome.of(vector, Outcome.Status.PASSED, note);
    }
    List<String> likely = new ArrayList<>();
    key.get("symptoms")
        .fields()
        .forEach(
            (mistake, symptom) -> {
              Predicate<Node> fault = faults.get(symptom.items().get(0).text());
              if (fault != null && fault.test(symptom.items().get(1))) {
                likely.add(mistake);
              }
            });
    return Outcome.wrong(vector, mismatches.get(0), likely);
  }

  private void compare(String path, String field, Node expected, @Nullable Node found) {
    if (found == null || !shape(found).equals(shape(expected))) {
      String wanted = expected.isObject() || expected.isArray() ? shape(expected) : expected.text();
      mismatches.add(new Mismatch(path, wanted, found == null ? "nothing" : shape(found)));
    } else if (expected.isObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      expected
          .fields()
          .forEach(
              (name, value) -> compare(prefix + name, name, value, found.find(name).orElse(null)));
    } else if (expected.isArray()) {
      compareLists(path, field, expected.items(), found.items());
    } else {
      try {
        compareValues(path, field, expected, found);
      } catch (BadInput unreadable) {
        mismatches.add(new Mismatch(path, expected.text(), BadInput.quote(found.text())));
      }
    }
  }

  private void compareLists(String path, String field, List<Node> expected, List<Node> found) {
    for (int i = 0; i < Math.min(expected.size(), found.size()); i++) {
      compare(path + "[" + i + "]", field, expected.get(i), found.get(i));
    }
    if (expected.size() != found.size()) {
      mismatches.add(new Mismatch(path, expected.size() + " entries", found.size() + " entries"));
    }
  }

  private void compareValues(String path, String field, Node expected, Node found) {
    Node bound = tolerances.find(field).orElse(null);
    if (bound != null && !bound.isArray()) {
      Rational tolerance = bound.number().times(factor);
      Rational error = found.number().minus(expected.number());
      if (tolerance.isBelow(error.abs())) {
        mismatches.add(new Mismatch(path, expected.text(), shown(found), error.abs(), tolerance));
        faults.put(path, symptom -> resembles(error, symptom.number(), tolerance));
      }
      return;
    }
    List<Node> accepted = bound == null ? List.of(expected) : bound.items();
    close |= bound != null;
    if (accepted.stream().noneMatch(answer -> isSame(answer, found))) {
      String wanted = accepted.stream().map(Node::text).collect(Collectors.joining(" or "));
      mismatches.add(new Mismatch(path, wanted, shown(found)));
      faults.put(path, symptom -> isSame(symptom, found));
    }
  }

  private static boolean resembles(Rational error, Rational symptom, Rational tolerance) {
    return error
        .minus(symptom)
        .abs()
        .isAtMost(symptom.abs().times(SYMPTOM_ACCURACY).plus(tolerance));
  }

  private static boolean isSame(Node answer, Node found) {
    return answer.text().matches("true|false")
        ? answer.bool() == found.bool()
        : answer.number().equals(found.number());
  }

  private static String shown(Node found) {
    return found.text().length() <= LONGEST_NUMBER
        ? found.text().strip()
        : found.number().round(LONGEST_NUMBER).toString();
  }

  private static String shape(Node node) {
    return node.isObject()
        ? "an object"
        : node.isArray() ? "a list" : node.isNull() ? "null" : "a single value";
  }
}
