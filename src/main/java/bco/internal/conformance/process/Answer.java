package bco.internal.conformance.process;

import bco.internal.format.BadInput;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.util.Optional;
import java.util.function.Function;

/** The envelope of an answer, which both protocols share. */
public record Answer(Node envelope) {
  private static final int LONGEST_ERROR = 300;

  /** Whatever is wrong with the form of an answer breaks the conversation. */
  public static <T> T read(String line, String id, Function<Answer, T> meaning) {
    try {
      Node answer = JsonInput.parse(line, "its answer " + BadInput.quote(line), 1);
      if (!answer.get("id").text().equals(id)) {
        throw answer.get("id").error("expected \"" + id + "\"");
      }
      return meaning.apply(new Answer(answer));
    } catch (BadInput garbage) {
      throw new Broken(String.valueOf(garbage.getMessage()), false);
    }
  }

  /** A program's own words may hold anything, and end up on a terminal and in XML. */
  public static String ascii(String text) {
    return text.replaceAll("[^\\n -~]", "?");
  }

  /** What the program says, if it tried and gave up. */
  public Optional<String> complaint() {
    return envelope
        .find("error")
        .map(Node::text)
        .map(
            text ->
                "the program gave up: "
                    + text.substring(0, Math.min(text.length(), LONGEST_ERROR)));
  }

  public boolean isUnsupported() {
    return envelope.find("unsupported").map(Node::bool).orElse(false);
  }

  public Node output() {
    Node output = envelope.get("output");
    if (!output.isObject()) {
      throw output.error("expected an object");
    }
    return output;
  }
}
