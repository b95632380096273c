package bco.internal.format;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it stands, so that every complaint about it names the file, the
 * line and the field. Names match in any letter case. Each accessor throws {@link BadInput} if the
 * value is of another kind.
 */
public final class Node {
  private final @Nullable Node parent;

  /** The file's name at the root; below it a field's name as written, or an index. */
  private final Object key;

  private final int line;

  /** A {@link Members}, an {@link Items}, the text of a scalar, or null for JSON's null. */
  private @Nullable Object content;

  /** An object's fields, under their names in lower case. */
  record Members(Map<String, Node> byName) {}

  record Items(List<Node> inOrder) {}

  Node(@Nullable Node parent, Object key, int line) {
    this.parent = parent;
    this.key = key;
    this.line = line;
  }

  void fill(@Nullable Object parsed) {
    content = parsed;
  }

  /** A complaint about this value. */
  public BadInput error(String cause) {
    String written =
        (parent == null ? "" : key.toString()) + (content instanceof String s ? s : "");
    return new BadInput(place() + ": " + cause + Encoding.remark(written));
  }

  /** The file, the line and the path of fields. */
  public String place() {
    Node root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root.key + ": line " + line + (parent == null ? "" : ": " + path());
  }

  public boolean isObject() {
    return content instanceof Members;
  }

  public boolean isArray() {
    return content instanceof Items;
  }

  public boolean isNull() {
    return content == null;
  }

  /** A field that may be absent or null. */
  public Optional<Node> find(String name) {
    return Optional.ofNullable(byName().get(lower(name))).filter(field -> !field.isNull());
  }

  public Node get(String name) {
    return find(name).orElseThrow(() -> error("the field \"" + name + "\" is missing"));
  }

  /** The fields in order, under their names as written. */
  public Map<String, Node> fields() {
    Map<String, Node> fields = new LinkedHashMap<>();
    byName().values().forEach(field -> fields.put(field.key.toString(), field));
    return fields;
  }

  /** Refuses any field but these. */
  public Node allow(String... names) {
    List<String> allowed = List.of(names);
    for (Node field : byName().values()) {
      String name = field.key.toString();
      if (allowed.stream().noneMatch(name::equalsIgnoreCase)) {
        throw field.error("unknown field; " + Spelling.advice(name, allowed));
      }
    }
    return this;
  }

  public List<Node> items() {
    if (content instanceof Items items) {
      return items.inOrder;
    }
    throw error("expected an array, found " + describe());
  }

  /** An array of exactly this length. */
  public List<Node> items(int length) {
    if (items().size() != length) {
      throw error("expected " + length + " entries, found " + items().size());
    }
    return items();
  }

  /** An array of facets, pieces or segments. */
  public List<Node> parts() {
    if (items().isEmpty() || items().size() > Limits.PARTS) {
      throw error("expected from 1 to " + Limits.PARTS + " entries, found " + items().size());
    }
    return items();
  }

  /** A string, or a number or boolean as it was written. */
  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw error("expected a single value, found " + describe());
  }

  /** Whichever of these words the value is. */
  public String choice(String... words) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text().strip())) {
        return word;
      }
    }
    throw error("unknown value " + describe() + "; " + Spelling.advice(text(), List.of(words)));
  }

  /** True or false, or 1 or 0 as C prints them. */
  public boolean bool() {
    return switch (lower(text())) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("expected true or false, found " + describe());
    };
  }

  public Rational number() {
    try {
      return Numbers.parse(text());
    } catch (NumberFormatException refusal) {
      throw error(String.valueOf(refusal.getMessage()));
    }
  }

  public Rational positive() {
    if (number().signum() <= 0) {
      throw error("must be positive, found " + describe());
    }
    return number();
  }

  /** A whole number in this range, however it is spelt. */
  public Rational whole(Rational least, Rational most) {
    Rational value = number();
    if (value.isBelow(least) || most.isBelow(value) || !value.floor().equals(value)) {
      throw error("expected an integer from " + least + " to " + most + ", found " + describe());
    }
    return value;
  }

  public int integer(int least, int most) {
    return whole(Rational.of(least), Rational.of(most)).toBigDecimal(1).intValue();
  }

  /** An integer from 0 to 2⁶⁴ − 1, as its 64 bits. */
  public long unsignedLong() {
    Rational most = Rational.parse(Long.toUnsignedString(-1));
    return whole(Rational.ZERO, most).toBigDecimal(1).longValue();
  }

  public Vector vector(int size) {
    return Vector.of(items(size).stream().map(Node::number).toArray(Rational[]::new));
  }

  /** The rows of a matrix with this many columns. */
  public Vector[] rows(int columns) {
    return parts().stream().map(row -> row.vector(columns)).toArray(Vector[]::new);
  }

  public Matrix matrix(int size) {
    return Matrix.of(items(size).stream().map(row -> row.vector(size)).toArray(Vector[]::new));
  }

  static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private Map<String, Node> byName() {
    if (content instanceof Members members) {
      return members.byName;
    }
    throw error("expected an object, found " + describe());
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String before = parent.path();
    if (key instanceof Integer) {
      return before + "[" + key + "]";
    }
    String name =
        key.toString().matches("[\\w-]{1,40}") ? key.toString() : BadInput.quote(key.toString());
    return before.isEmpty() ? name : before + "." + name;
  }

  private String describe() {
    if (content instanceof String text) {
      return BadInput.quote(text);
    }
    return isObject() ? "an object" : isArray() ? "an array" : "null";
  }
}
