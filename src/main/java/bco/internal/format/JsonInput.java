package bco.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses one JSON document into {@link Node}s, within the {@link Limits}. */
public final class JsonInput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Limits.CHARACTERS).build())
          .build();

  private final JsonParser parser;
  private final int linesBefore;
  private int values;

  private JsonInput(JsonParser parser, int linesBefore) {
    this.parser = parser;
    this.linesBefore = linesBefore;
  }

  public static Node read(Path file) {
    try (TextInput input = TextInput.open(file)) {
      return parse(input.rest(), input.source(), 1);
    }
  }

  /** The next line of a JSON Lines text, or null at its end. */
  public static @Nullable Node nextLine(TextInput input) {
    String line = input.nextContent();
    return line == null ? null : parse(line, input.source(), input.lineNumber());
  }

  /** A document that starts at this line of this source. */
  public static Node parse(String text, String source, int firstLine) {
    try {
      try {
        return parseStrictly(text, source, firstLine);
      } catch (JsonProcessingException notPlainJson) {
        return parseStrictly(BareNumbers.quote(text), source, firstLine);
      }
    } catch (JsonProcessingException malformed) {
      throw new BadInput(source + ": " + describe(malformed, text, firstLine));
    } catch (IOException failure) {
      throw BadInput.of(source, "read", failure);
    }
  }

  private static Node parseStrictly(String text, String source, int firstLine) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInput(source + ": it is empty, but JSON was expected");
      }
      JsonInput input = new JsonInput(parser, firstLine - 1);
      Node root = input.value(null, source, 0);
      if (parser.nextToken() != null) {
        throw new Node(null, source, input.line()).error("more text follows the JSON document");
      }
      return root;
    }
  }

  private static String describe(JsonProcessingException malformed, String text, int firstLine) {
    JsonLocation at = malformed.getLocation();
    String place =
        at == null
            ? "line " + firstLine
            : "line " + (at.getLineNr() + firstLine - 1) + ", column " + at.getColumnNr();
    // Jackson's asides name its own options and classes, which the user cannot change.
    String cause =
        malformed
            .getOriginalMessage()
            .replaceAll("(?s)( \\([^(]*|: [^:]*)((?<!')`|Feature|\\[Source).*", "");
    int linesBefore = at == null ? 0 : Math.max(0, at.getLineNr() - 1);
    String line = text.lines().skip(linesBefore).findFirst().orElse("");
    return place + ": malformed JSON: " + cause.replaceAll("\\p{Cc}", "?") + Encoding.remark(line);
  }

  private Node value(@Nullable Node parent, Object key, int depth) throws IOException {
    Node node = new Node(parent, key, line());
    if (++values > Limits.VALUES) {
      throw node.error("the document has more than the limit of " + Limits.VALUES + " values");
    }
    if (depth > Limits.NESTING) {
      throw node.error("nested deeper than the limit of " + Limits.NESTING);
    }
    node.fill(
        switch (parser.currentToken()) {
          case START_OBJECT -> members(node, depth + 1);
          case START_ARRAY -> items(node, depth + 1);
          case VALUE_NULL -> null;
          default -> parser.getText();
        });
    return node;
  }

  private Node.Members members(Node object, int depth) throws IOException {
    Map<String, Node> byName = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      Node field = value(object, name, depth);
      if (byName.put(Node.lower(name), field) != null) {
        throw field.error("duplicate key: this field is given twice");
      }
    }
    return new Node.Members(byName);
  }

  private Node.Items items(Node array, int depth) throws IOException {
    List<Node> inOrder = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      inOrder.add(value(array, inOrder.size(), depth));
    }
    return new Node.Items(inOrder);
  }

  private int line() {
    return linesBefore + parser.currentTokenLocation().getLineNr();
  }
}
