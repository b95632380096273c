package bco.internal.format;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code bco-trace/1}, one line at a time. Fields that it does not know are ignored. */
public final class TraceReader {
  private static final Set<TraceField> NUMERIC = EnumSet.range(TraceField.PRECISION, TraceField.H);
  private static final List<String> TUNING =
      List.of("eta", "lambda", "sigma2", "epsilon", "gamma", "fmax");
  private static final Set<String> KNOWN =
      Stream.of(
              Stream.of(TraceField.values()).map(TraceField::key),
              TUNING.stream(),
              Stream.of("format", "focus", "rounds"))
          .flatMap(names -> names)
          .collect(Collectors.toSet());
  private static final Pattern ARITHMETIC =
      Pattern.compile("binary64|binary32|decimal:[1-9]\\d{0,3}");

  /** Nearly every number is spelt like this, and needs none of the care of {@link Numbers}. */
  private static final Pattern PLAIN =
      Pattern.compile("-?\\d{1,99}+(?:\\.\\d{1,99}+)?+(?:[eE][+-]?\\d{1,3}+)?+");

  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  private final TextInput input;
  private final String arithmetic;
  private final Configuration configuration;
  private final OptionalInt plannedRounds;
  private final List<String> warnings = new ArrayList<>();

  /** Reads the header. */
  public TraceReader(TextInput input) {
    this.input = input;
    Node header = nextLine();
    if (header == null) {
      throw new BadInput(input.source() + ": it is empty, but a trace was expected");
    }
    if (header.find("format").isEmpty() && header.find("t").isPresent()) {
      throw header.error("a trace starts with its header, but this is a round");
    }
    required(header, "format").choice(TraceLines.FORMAT);
    arithmetic = arithmetic(required(header, "arithmetic"));
    List.of("setting", "dimension", "body", "tuning").forEach(name -> required(header, name));
    configuration = ConfigurationFormat.read(header, body(header), tuning(header), null);
    for (String given : header.fields().keySet()) {
      Stream.of("focus", "restart", "rounds")
          .filter(name -> header.find(name).isEmpty() && isMisspelt(given, name))
          .forEach(name -> warnings.add("in the header, " + suggestion(given, name)));
    }
    plannedRounds =
        header.find("rounds").stream().mapToInt(n -> n.integer(1, Limits.ROUNDS)).findAny();
  }

  public String source() {
    return input.source();
  }

  /** {@code binary64}, {@code binary32} or {@code decimal:N}. */
  public String arithmetic() {
    return arithmetic;
  }

  public Configuration configuration() {
    return configuration;
  }

  /** The header's {@code rounds}. */
  public OptionalInt plannedRounds() {
    return plannedRounds;
  }

  /** About fields that were ignored, but look like optional ones. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The next round, or null at the end. */
  public @Nullable TraceRound next() {
    Node line = nextLine();
    if (line == null) {
      return null;
    }
    if (line.find("t").isEmpty() && line.find("format").isPresent()) {
      throw line.error("a second header: give each trace a file of its own");
    }
    Node count = required(line, "t");
    int number =
        COUNT.matcher(count.text()).matches()
            ? Integer.parseInt(count.text())
            : count.integer(0, Limits.ROUNDS);
    Map<TraceField, List<BigDecimal>> numbers = new EnumMap<>(TraceField.class);
    Map<TraceField, String> notFinite = new EnumMap<>(TraceField.class);
    for (TraceField field : NUMERIC) {
      Optional<Node> node = line.find(field.key());
      if (node.isEmpty() && isNullNumber(line, field)) {
        notFinite.put(field, "null");
      } else if (node.isPresent() || !field.isOptional()) {
        List<BigDecimal> entries = new ArrayList<>();
        for (Node entry : entries(required(line, field.key()), field.rank())) {
          if (entry.isNull()) {
            notFinite.putIfAbsent(field, "null");
          } else if (PLAIN.matcher(entry.text()).matches()) {
            entries.add(new BigDecimal(entry.text()));
          } else if (Numbers.isNotFinite(entry.text())) {
            notFinite.putIfAbsent(field, entry.text().strip());
          } else {
            entries.add(entry.number().toBigDecimal(Limits.DIGITS + 10));
          }
        }
        numbers.put(field, entries);
      }
    }
    numbers.keySet().removeAll(notFinite.keySet());
    return new TraceRound(
        input.lineNumber(), number, numbers, notFinite, flag(line, "bonus"), flag(line, "restart"));
  }

  private @Nullable Node nextLine() {
    String text = input.nextContent();
    if (text != null && opensArrayOrBlock(text.strip())) {
      throw new BadInput(
          source()
              + ": line "
              + input.lineNumber()
              + ": a trace is JSON Lines: write each object whole on a line of its own,"
              + " with no array around them");
    }
    try {
      return text == null ? null : JsonInput.parse(text, source(), input.lineNumber());
    } catch (BadInput malformed) {
      throw input.wasTerminated()
          ? malformed
          : new BadInput(malformed.getMessage() + "; the trace seems to be cut off in this line");
    }
  }

  /** An indented object starts with a lone brace, but so may a trace's cut-off last line. */
  private boolean opensArrayOrBlock(String line) {
    return line.startsWith("[") || (line.equals("{") && input.wasTerminated());
  }

  private static String arithmetic(Node node) {
    String name = Node.lower(node.text().strip());
    if (!ARITHMETIC.matcher(name).matches()
        || (name.contains(":") && Integer.parseInt(name.substring(8)) > Limits.DIGITS)) {
      throw node.error(
          "expected binary64, binary32, or decimal:N with N from 1 to "
              + Limits.DIGITS
              + ", found "
              + BadInput.quote(node.text()));
    }
    return name;
  }

  /** A positioned body that was printed in floating point may miss both balls by a hair. */
  private static Body body(Node header) {
    int dimension = ConfigurationFormat.dimension(header);
    Body body = BodyFormat.read(header.get("body"), dimension);
    if (!(body instanceof Polytope || body instanceof Ellipsoid)) {
      throw header.get("body").error("only traces on polytopes and ellipsoids can be audited");
    }
    Rational reach = Rational.of(Roundness.outerRadius(dimension)).times(Rational.of(1001, 1000));
    if (body.satisfies(Roundness.ball(dimension, reach)) == Verdict.NO) {
      throw header.get("body").error("it reaches outside B(2(d+1)), so it is not in position");
    }
    return body;
  }

  /** JavaScript writes NaN as null. Where g is null too, null stands for a field left out. */
  private static boolean isNullNumber(Node line, TraceField field) {
    return (field == TraceField.OBSERVED || (field == TraceField.Y && !isNull(line, "g")))
        && isNull(line, field.key());
  }

  private static boolean isNull(Node line, String name) {
    return line.find(name).isEmpty()
        && line.fields().keySet().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** MATLAB and R write a vector or matrix with one entry as that entry. */
  private List<Node> entries(Node node, int rank) {
    if (rank == 0 || (configuration.dimension() == 1 && !node.isArray())) {
      return List.of(node);
    }
    List<Node> entries = new ArrayList<>();
    node.items(configuration.dimension()).forEach(item -> entries.addAll(entries(item, rank - 1)));
    return entries;
  }

  private boolean flag(Node line, String name) {
    return (configuration.isAdversarial() || line.find(name).isPresent())
        && required(line, name).bool();
  }

  /** Extra fields are tolerated, so a misspelt one shows only where a required one is missing. */
  private static Node required(Node object, String name) {
    return object
        .find(name)
        .orElseGet(
            () -> {
              for (String given : object.fields().keySet()) {
                if (isMisspelt(given, name)) {
                  throw object.error(suggestion(given, name));
                }
              }
              return object.get(name);
            });
  }

  private static boolean isMisspelt(String given, String name) {
    return !given.equalsIgnoreCase(name)
        && !KNOWN.contains(Node.lower(given))
        && Spelling.advice(given, List.of(name)).endsWith("?");
  }

  private static String suggestion(String given, String name) {
    return "the field " + BadInput.quote(given) + " is unknown; did you mean \"" + name + "\"?";
  }

  /** The tuning, less whatever else its author recorded there. */
  private static Tuning tuning(Node header) {
    Node node = header.get("tuning");
    Setting setting = ConfigurationFormat.setting(header);
    Map<String, Node> known = new LinkedHashMap<>();
    for (String name : TUNING) {
      if (!name.equals("gamma") || setting == Setting.ADVERSARIAL) {
        known.put(name, required(node, name));
      }
    }
    node.fill(new Node.Members(known));
    return ConfigurationFormat.explicitTuning(node, setting);
  }
}
