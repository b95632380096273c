package bco.internal.format;

import bco.internal.environment.Loss;
import bco.internal.environment.LovaszLoss;
import bco.internal.environment.SetFunction;
import bco.internal.environment.Subsets;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;

/** Reads a set function, and confirms that it is submodular with values in [0, 1]. */
final class SetLossReader {
  static final String TABLE = "set-table";
  static final String CUT = "graph-cut";

  private SetLossReader() {}

  static Loss read(Node node, int dimension) {
    if (dimension > Limits.SET_ELEMENTS) {
      throw node.error("a set function may have at most " + Limits.SET_ELEMENTS + " elements");
    }
    boolean isTable = node.get("type").choice(TABLE, CUT).equals(TABLE);
    SetFunction function = isTable ? table(node, dimension) : cut(node, dimension);
    for (int set = 0; set < function.values().size(); set++) {
      Rational value = function.values().get(set);
      if (value.signum() < 0 || Rational.ONE.isBelow(value)) {
        throw node.error(
            "the set " + name(set, dimension) + " has the value " + value + ", outside [0, 1]");
      }
    }
    return LovaszLoss.of(function);
  }

  private static SetFunction table(Node node, int dimension) {
    Node values = node.allow("type", "values").get("values");
    SetFunction function = new SetFunction(values.vector(1 << dimension));
    SetFunction.Violation violation = function.violation().orElse(null);
    if (violation != null) {
      throw values.error(
          "not submodular: element "
              + violation.first()
              + " adds more to the set "
              + name(violation.set() | 1 << violation.second(), dimension)
              + " than to its subset "
              + name(violation.set(), dimension));
    }
    return function;
  }

  private static SetFunction cut(Node node, int dimension) {
    node.allow("type", "edges", "linear", "offset");
    return SetFunction.cut(
        node.get("edges").parts().stream().map(edge -> edge(edge, dimension)).toList(),
        node.find("linear").map(linear -> linear.vector(dimension)).orElse(Vector.zero(dimension)),
        node.find("offset").map(Node::number).orElse(Rational.ZERO));
  }

  private static SetFunction.Edge edge(Node node, int dimension) {
    List<Node> parts = node.items(3);
    if (parts.get(2).number().signum() < 0) {
      throw parts.get(2).error("a cut with a negative weight is not submodular");
    }
    return new SetFunction.Edge(
        parts.get(0).integer(0, dimension - 1),
        parts.get(1).integer(0, dimension - 1),
        parts.get(2).number());
  }

  private static List<Integer> name(int set, int dimension) {
    return Subsets.elements(Subsets.corner(set, dimension));
  }
}
