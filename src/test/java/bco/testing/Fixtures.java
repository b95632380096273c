package bco.testing;

import bco.internal.environment.Problem;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.internal.format.ProblemReader;
import java.nio.file.Path;

/** Problems and traces of a separate Python implementation, and JSON written in tests. */
public final class Fixtures {
  private Fixtures() {}

  public static Path path(String name) {
    return Path.of("src/test/resources/fixtures", name);
  }

  /** A problem by its name, such as "interval-bowl". */
  public static Problem problem(String name) {
    return ProblemReader.read(JsonInput.read(path(name + ".problem.json")), 50);
  }

  /** JSON in which single quotes stand for double ones, from a file called test.json. */
  public static Node json(String text) {
    return JsonInput.parse(text.replace('\'', '"'), "test.json", 1);
  }
}
