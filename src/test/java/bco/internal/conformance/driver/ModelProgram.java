package bco.internal.conformance.driver;

import bco.internal.conformance.model.Model;
import bco.internal.conformance.operations.Modelling;
import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.process.Peer;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.util.List;
import java.util.stream.Stream;

/** A program that answers with the steps of a model, which a test may have bent. */
record ModelProgram(Model model, String arithmetic) implements Peer {
  /** Each selector is an operation, an id, or a range such as {@code round-164..178}. */
  static List<PackedCase> cases(String selectors) {
    return Stream.of(selectors.split(" "))
        .flatMap(
            selector -> {
              if (!selector.matches(".*\\d")) {
                return new Selection(List.of(selector), List.of(), List.of()).cases().stream();
              }
              int dash = selector.lastIndexOf('-');
              String[] ends = selector.substring(dash + 1).split("\\.\\.", -1);
              return cases(selector.substring(0, dash))
                  .subList(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[ends.length - 1]))
                  .stream();
            })
        .toList();
  }

  static Node conform(Model model, String selectors, double solverTolerance) {
    ConformReport report = new ModelProgram(model, "binary64").report(selectors, solverTolerance);
    return JsonInput.parse(report.json().toString(), "result", 1);
  }

  static List<String> mistakes(Node result) {
    return result.get("mistakes").items().stream().map(Node::text).toList();
  }

  ConformReport report(String selectors, double solverTolerance) {
    return new Session(() -> this, false, solverTolerance).run(cases(selectors), done -> {});
  }

  @Override
  public String exchange(String line) {
    Node request = JsonInput.parse(line, "request", 1);
    String name = request.get("op").text();
    Json output =
        Stream.of(Operation.values())
            .filter(operation -> operation.word().equals(name))
            .map(
                operation ->
                    Modelling.of(model).answer(operation.read(request.get("input"))).orElseThrow())
            .findFirst()
            .orElse(Json.of("arithmetic", arithmetic));
    return Json.of("id", request.get("id").text()).put("output", output).toString();
  }

  @Override
  public void close() {}
}
