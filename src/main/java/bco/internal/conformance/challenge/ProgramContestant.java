package bco.internal.conformance.challenge;

import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.Peer;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.ConfigurationFormat;
import bco.internal.format.Json;
import bco.internal.format.Node;
import bco.internal.format.RoundReader;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program that speaks {@code bco-challenge/1}. */
public final class ProgramContestant implements Contestant {
  private static final String PROTOCOL = "bco-challenge/1";

  private static final Set<TraceField> ASKED =
      EnumSet.of(TraceField.PRECISION, TraceField.MU, TraceField.X, TraceField.ACTION);

  private static final Set<TraceField> TOLD = EnumSet.range(TraceField.Y, TraceField.RESTART);

  private static final int FEWEST_DIGITS = 8;

  private final Peer peer;
  private @Nullable RoundReader rounds;
  private int requests;

  public ProgramContestant(Peer peer) {
    this.peer = peer;
  }

  @Override
  public Greeting hello() {
    return exchange(
        "hello",
        Json.of("protocol", PROTOCOL),
        answer -> {
          Node declared = output(answer, "hello").get("arithmetic");
          String arithmetic = TraceHeader.arithmetic(declared, FEWEST_DIGITS);
          return new Greeting(
              arithmetic, answer.output().find("takesDraws").map(Node::bool).orElse(false));
        });
  }

  @Override
  public boolean start(TraceHeader game) {
    rounds = new RoundReader(game);
    Object input = literal(ConfigurationFormat.write(game.configuration()));
    return exchange(
        "start",
        input,
        answer -> !answer.isUnsupported() && !new Answer(output(answer, "start")).isUnsupported());
  }

  @Override
  public TraceRound ask(int round, double @Nullable [] draw) {
    Json input =
        draw == null
            ? new Json()
            : Json.of("w", DoubleStream.of(draw).mapToObj(BigDecimal::new).toList());
    return exchange(
        "ask", input, answer -> reader().read(output(answer, "ask"), ASKED, round + 1, round));
  }

  @Override
  public TraceRound tell(int round, double observed) {
    Json input = Json.of("observed", new BigDecimal(observed));
    return exchange(
        "tell", input, answer -> reader().read(output(answer, "tell"), TOLD, round + 1, round));
  }

  private <T> T exchange(String op, Object input, Function<Answer, T> meaning) {
    String id = requests == 0 ? op : Integer.toString(requests);
    requests++;
    try {
      return Answer.read(
          peer.exchange(Json.of("id", id).put("op", op).put("input", input).toString()),
          id,
          meaning);
    } catch (Broken broken) {
      throw new Broken("no good answer to " + op + ": " + broken.reason(), broken.isHang());
    }
  }

  private RoundReader reader() {
    return Objects.requireNonNull(rounds);
  }

  private static Node output(Answer answer, String op) {
    if (answer.complaint().isPresent()) {
      throw new Broken(answer.complaint().get(), false);
    }
    if (answer.isUnsupported()) {
      throw new Broken("the program does not support " + op + " of " + PROTOCOL, false);
    }
    return answer.output();
  }

  /** With exact numbers as JSON numbers, where a trace has them as strings. */
  private static Object literal(@Nullable Object value) {
    if (value instanceof Json object) {
      Json copy = new Json();
      object.fields().forEach((name, field) -> copy.put(name, literal(field)));
      return copy;
    }
    if (value instanceof List<?> items) {
      return items.stream().map(ProgramContestant::literal).toList();
    }
    if (value instanceof Matrix matrix) {
      return IntStream.range(0, matrix.size()).mapToObj(i -> literal(matrix.row(i))).toList();
    }
    if (value instanceof Vector vector) {
      return IntStream.range(0, vector.size()).mapToObj(i -> literal(vector.get(i))).toList();
    }
    return value instanceof Rational number
        ? new BigDecimal(number.toDouble())
        : Objects.requireNonNull(value);
  }
}
