package bco.internal.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.environment.Step;
import bco.internal.exact.Verdict;
import bco.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunChecksTest {
  /** Holds in each round, fails in round 2 if asked to, and logs what it is told. */
  private record Logger(Tally tally, boolean failing, List<String> log) implements Check {
    Logger(String id, boolean failing) {
      this(new Tally(id, "part", Kind.DETERMINISTIC, ""), failing, new ArrayList<>());
    }

    @Override
    public void watch(Step step) {
      log.add("round");
      if (failing && log.size() == 2) {
        throw new ArithmeticException("too large");
      }
      tally.decide(log.size(), Verdict.YES, Map::of);
    }

    @Override
    public void finish() {
      log.add("finish");
    }

    @Override
    public List<Tally> tallies() {
      return List.of(tally);
    }
  }

  private static final Problem BOWL = Fixtures.problem("interval-bowl");
  private static final Step STEP = new Simulation(BOWL, 1).next();

  @Test
  void talliesMergeByLabelInThePapersOrder() {
    List<Check> loggers =
        Stream.of("lem:bonus", "sec:lem:cov", "lem:cov", "lem:bonus")
            .<Check>map(id -> new Logger(id, false))
            .toList();
    assertThat(new RunChecks(loggers).findings())
        .extracting(finding -> finding.id() + " " + finding.parts().size())
        .containsExactly("lem:cov 1", "sec:lem:cov 1", "lem:bonus 2");
  }

  @Test
  void aCheckThatFailsIsUndecidedAndTheOthersGoOn() {
    Logger failing = new Logger("lem:cov", true);
    Logger sound = new Logger("lem:bonus", false);
    RunChecks checks = new RunChecks(List.of(failing, sound));
    Stream.of(STEP, STEP, STEP).forEach(checks::watch);
    List<Finding> findings = checks.findings();
    assertThat(findings)
        .extracting(Finding::verdict)
        .containsExactly(Conclusion.UNDECIDED, Conclusion.HOLDS);
    assertThat(findings.get(0).leading().note()).contains("too large");
    assertThat(checks.findings()).isEqualTo(findings);
    assertThat(failing.log).containsExactly("round", "round");
    assertThat(sound.log).containsExactly("round", "round", "round", "finish");
  }

  @Test
  void beforeTheFirstRoundNothingHolds() {
    assertThat(new RunChecks(BOWL, new Simulation(BOWL, 1).learner()).findings())
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Conclusion.NOT_APPLICABLE);
  }
}
