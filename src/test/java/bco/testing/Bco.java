package bco.testing;

import bco.internal.cli.Main;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The result of one call of the command line, made in this process. */
public record Bco(int exitCode, String out, String err) {
  public static Bco run(Object... arguments) {
    return withInput("", arguments);
  }

  public static Bco withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main =
        new Main(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
    int code = main.execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Bco(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Standard output as one JSON document. */
  public Node json() {
    return JsonInput.parse(out, "standard output", 1);
  }
}
