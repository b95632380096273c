package bco.internal.lemmas.enclosed;

import bco.internal.lemmas.Check;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The checks that need a Gaussian integral of the true extended loss. */
public final class EnclosedChecks {
  private EnclosedChecks() {}

  /** These checks, followed by others that are told the stopping time. */
  public static List<Check> before(Run run, Function<StoppingTime, List<Check>> others) {
    Observer observer = new Observer(run);
    StoppingCheck tau = new StoppingCheck(observer);
    List<Check> checks =
        new ArrayList<>(
            List.of(
                new SandwichCheck(observer),
                tau,
                new CovarianceCheck(observer),
                new ObservationCheck(observer, tau),
                new NudgeCheck(observer),
                new SurrogateEventCheck(observer, tau),
                new ConcentrationCheck(observer),
                new ReductionCheck(observer)));
    checks.addAll(others.apply(tau));
    return checks;
  }

  /** The ratios that the sandwich's check among these has found. */
  public static List<Ratios> ratios(List<Check> checks) {
    return checks.stream()
        .flatMap(
            c -> c instanceof SandwichCheck sandwich ? sandwich.ratios().stream() : Stream.of())
        .toList();
  }
}
