package bco.internal.format;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Roundness;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code bco-trace/1}, one line at a time. Fields that it does not know are ignored. */
public final class TraceReader {
  private static final List<String> TUNING =
      List.of("eta", "lambda", "sigma2", "epsilon", "gamma", "fmax");
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  private static final Pattern TABLE_ROW =
      Pattern.compile("(?![#/][^,;\\t]*$)[^{\\[]*[,;\\t ][^{]*");

  private static final String CONVERSION =
      "; \"Convert a stored run\" in docs/check-your-implementation.md makes a trace of it";

  private static final Rational HAIR = Rational.parse("1.001");

  private final TextInput input;
  private final TraceHeader header;
  private final RoundReader rounds;
  private final List<String> warnings = new ArrayList<>();
  private boolean brokeDown;

  /** Reads the header. */
  public TraceReader(TextInput input) {
    this.input = input;
    header = readHeader();
    rounds = new RoundReader(header);
  }

  private TraceHeader readHeader() {
    Node header;
    try {
      header = nextLine();
    } catch (ForeignFormat foreign) {
      throw new BadInput(foreign.getMessage() + CONVERSION);
    }
    if (header == null) {
      throw new BadInput(input.source() + ": it is empty, but a trace was expected");
    }
    if (header.find("format").isEmpty() && header.find("t").isPresent()) {
      throw header.error("a trace starts with its header, but this is a round");
    }
    FieldNames.required(header, "format").choice(TraceLines.FORMAT);
    String arithmetic = TraceHeader.arithmetic(FieldNames.required(header, "arithmetic"), 1);
    List.of("setting", "dimension", "body", "tuning")
        .forEach(name -> FieldNames.required(header, name));
    Configuration configuration =
        ConfigurationFormat.read(header, body(header), tuning(header), null);
    for (String given : header.fields().keySet()) {
      Stream.of("focus", "restart", "rounds")
          .filter(name -> header.find(name).isEmpty() && FieldNames.isMisspelt(given, name))
          .forEach(name -> warnings.add("in the header, " + FieldNames.suggestion(given, name)));
    }
    OptionalInt plannedRounds =
        header.find("rounds").stream().mapToInt(n -> n.integer(1, Limits.ROUNDS)).findAny();
    boolean chosenDraws =
        header
            .find("draws")
            .filter(n -> !n.isObject() && !n.isArray() && n.text().equals("chosen"))
            .isPresent();
    return new TraceHeader(arithmetic, configuration, plannedRounds, chosenDraws);
  }

  public String source() {
    return input.source();
  }

  public TraceHeader header() {
    return header;
  }

  /** Whether the body holds B(1), or misses it by no more than printing in floating point might. */
  public boolean holdsUnitBall() {
    return header.configuration().body().scaled(HAIR).containsUnitBall() != Verdict.NO;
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
    Node count = FieldNames.required(line, "t");
    int number =
        COUNT.matcher(count.text()).matches()
            ? Integer.parseInt(count.text())
            : count.integer(0, Limits.ROUNDS);
    if (brokeDown) {
      throw line.error("the line before says that the run broke down, so no round can follow");
    }
    TraceRound round = rounds.read(line, input.lineNumber(), number);
    brokeDown = round.has(TraceRound.Mark.BREAKDOWN);
    return round;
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
      if (input.lineNumber() == 1 && TABLE_ROW.matcher(String.valueOf(text).strip()).matches()) {
        throw new BadInput(
            source() + ": it looks like a table, such as CSV, not like JSON Lines" + CONVERSION);
      }
      throw input.wasTerminated()
          ? malformed
          : new BadInput(malformed.getMessage() + "; the trace seems to be cut off in this line");
    }
  }

  /** An indented object starts with a lone brace, but so may a trace's cut-off last line. */
  private boolean opensArrayOrBlock(String line) {
    return line.startsWith("[") || (line.equals("{") && input.wasTerminated());
  }

  /** A positioned body that was printed in floating point may miss both balls by a hair. */
  private static Body body(Node header) {
    int dimension = header.get("dimension").integer(1, Limits.TRACE_DIMENSION);
    Body body = BodyFormat.read(header.get("body"), dimension);
    Rational reach = Rational.of(Roundness.outerRadius(dimension)).times(HAIR);
    if (body.satisfies(Roundness.ball(dimension, reach)) == Verdict.NO) {
      throw header
          .get("body")
          .error(
              "it reaches outside B(2(d+1)), so it is not in position; `bco position` gives coordinates in which it is");
    }
    return body;
  }

  /** The tuning, less whatever else its author recorded there. */
  private static Tuning tuning(Node header) {
    Node node = header.get("tuning");
    Setting setting = ConfigurationFormat.setting(header);
    Map<String, Node> known = new LinkedHashMap<>();
    for (String name : TUNING) {
      if (!name.equals("gamma") || setting == Setting.ADVERSARIAL) {
        known.put(name, FieldNames.required(node, name));
      }
    }
    node.fill(new Node.Members(known));
    return ConfigurationFormat.explicitTuning(node, setting);
  }
}
