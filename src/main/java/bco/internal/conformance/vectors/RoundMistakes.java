package bco.internal.conformance.vectors;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.BonusCase;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mistakes that a round or a run shows, in the form of {@link Mistakes}. */
final class RoundMistakes {
  private static final Map<String, String> FIELD_IN_ROUND =
      Map.of("gradient", "g", "hessian", "h", "precision", "nextPrecision", "linear", "nextLinear");

  private RoundMistakes() {}

  /** Each step's mistakes, made on the right values of the steps before it. */
  static Json round(Input in, Input out) {
    if (out.is("breakdown", true)) {
      return new Json();
    }
    List<Json> history = in.list("history", Json.class);
    Input steps =
        in.with((Json) in.raw("tuning"))
            .with("ellipsoids", in.is("focus", false) ? List.of() : history)
            .with("bonuses", history.stream().filter(RoundMistakes::tookBonus).toList())
            .with("z", out.raw("mu"));
    for (String field : List.of("mu", "x", "y", "g", "h")) {
      steps = steps.with(field, out.raw(field));
    }
    Json mistakes =
        Mistakes.minimiser(steps)
            .putAll(Mistakes.sample(steps))
            .putAll(Mistakes.action(steps))
            .put("estimate-from-action", Steps.estimate(steps.with("x", out.raw("action"))))
            .putAll(Mistakes.estimate(steps));
    if (out.has("bonus")) {
      Json now = new Json();
      for (String field : List.of("mu", "precision", "x", "y")) {
        now.put(field, steps.raw(field));
      }
      Input test = in.with("history", Stream.concat(history.stream(), Stream.of(now)).toList());
      mistakes
          .putAll(Mistakes.bonus(steps, number -> Json.of("bonus", number == 2 || number == 3)))
          .putAll(Mistakes.restart(test, out.is("restart", true)));
    }
    Input update = out.is("bonus", true) ? steps : steps.with("gamma", Rational.ZERO);
    return renamed(
        out.is("restart", true)
            ? mistakes
                .put("initial-covariance", Json.of("precision", initialCovariance(in)))
                .put("restart-keeps-potential", Steps.update(update))
            : mistakes.putAll(Mistakes.update(update)));
  }

  /** Only the mistakes in starting and restarting; a round shows the others more plainly. */
  static Json run(Input in, Input out) {
    Json mistakes =
        Json.of("initial-covariance", Json.of("trace[0].precision", initialCovariance(in)));
    List<Input> trace = out.objects("trace");
    int last = (int) trace.stream().takeWhile(line -> !line.is("restart", true)).count();
    if (last + 1 >= trace.size()) {
      return mistakes;
    }
    List<Json> stretch = out.list("trace", Json.class).subList(0, last + 1);
    Bonus kept =
        in.with("bonuses", stretch.stream().filter(RoundMistakes::tookBonus).toList()).bonuses();
    Input next = trace.get(last + 1);
    BonusCase found =
        kept.caseOf(
            next.vector("mu"), next.matrix("precision"), in.object("tuning").number("fmax"));
    Matrix precision =
        Rounds.play(in.with("rounds", last + 1)).get(last).nextPotential().precision();
    String after = "trace[" + (last + 1) + "].";
    return mistakes
        .put("no-restart", Json.of("trace[" + last + "].restart", false))
        .put("restart-keeps-potential", Json.of(after + "precision", precision))
        .put("restart-keeps-bonuses", Json.of(after + "bonus", found.takesBonus()));
  }

  private static boolean tookBonus(Json entry) {
    return Objects.equals(entry.fields().get("bonus"), true);
  }

  private static Matrix initialCovariance(Input in) {
    return Matrix.identity(in.integer("dimension")).times(in.object("tuning").number("sigma2"));
  }

  private static Json renamed(Json mistakes) {
    Json all = new Json();
    for (Map.Entry<String, @Nullable Object> mistake : mistakes.fields().entrySet()) {
      Json output = new Json();
      ((Json) Objects.requireNonNull(mistake.getValue()))
          .fields()
          .forEach((field, value) -> output.put(FIELD_IN_ROUND.getOrDefault(field, field), value));
      all.put(mistake.getKey(), output);
    }
    return all;
  }
}
