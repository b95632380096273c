package bco.internal.conformance.audit;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.format.TraceField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AuditTextTest {
  private static final String SENTENCE =
      "  No error in 2 rounds, but 1 of 2 known mistakes could not show: the run never restarted.\n";

  private final AuditResult deviating =
      new AuditResult(
          "a.jsonl",
          "binary64",
          2,
          new Ruling(
              Outcome.DEVIATES,
              3,
              TraceField.MU,
              "why",
              new Ruling.Values(vec("1 2"), vec("1 3"), q("1"), q("2e-15"))),
          new Diagnosis(
              List.of(
                  new Suspect(Mistake.NO_RESTART, 9, true),
                  new Suspect(Mistake.NO_NUDGE, 2, false)),
              List.of("perhaps")),
          Coverage.NONE,
          false,
          Map.of(TraceField.MU, 5e14),
          List.of("careful"),
          List.of("by the way"));

  @Test
  void aDeviation() {
    assertThat(AuditText.of(deviating))
        .isEqualTo(
            """
            a.jsonl: deviates in round 3, field mu
              why
              expected  [1, 2]
              found     [1, 3]
              error     1.00, against a tolerance of 2.00e-15
              Known mistakes that reproduce it, best first:
                no-restart: it never restarts (fits every round tried, up to 9)
                no-nudge: Y lacks the nudge 2v (but it does not explain all of round 3)
              hint: perhaps
              warning: careful
              note: by the way
            """);
  }

  @Test
  void aDeviationAsJson() {
    assertThat(deviating.json().toString().replace('"', '\''))
        .isEqualTo(
            "{'verdict':'deviates','round':3,'field':'mu','reason':'why','expected':['1','2'],"
                + "'found':['1','3'],'error':'1','tolerance':'0.000000000000002','mistakes':["
                + "{'id':'no-restart','description':'it never restarts','explainsThrough':9},"
                + "{'id':'no-nudge','description':'Y lacks the nudge 2v','explainsThrough':2}],"
                + "'file':'a.jsonl','arithmetic':'binary64','rounds':2,'breakdown':false,"
                + "'ratios':{'mu':'500000000000000'},'warnings':['careful'],'notes':['by the way'],"
                + "'hints':['perhaps'],'coverage':{'branches':{},'ruledOut':[],'notRuledOut':[]}}");
  }

  @Test
  void otherOutcomes() {
    assertThat(text(null))
        .isEqualTo(
            "a: conforms (2 rounds, binary32)\n"
                + SENTENCE
                + "  not ruled out: no-restart\n  Try bco challenge, which forces every branch.\n"
                + "  the largest error is 0.25 of its tolerance, in g\n");
    assertThat(text(new Ruling(Outcome.UNDECIDED, 3, null, "why", null)))
        .isEqualTo("a: undecided in round 3\n  why\n" + SENTENCE);
    assertThat(
            text(
                new Ruling(
                    Outcome.DEVIATES,
                    3,
                    TraceField.BONUS,
                    "why",
                    new Ruling.Values(true, false, null, null))))
        .endsWith(
            "  expected  true\n  found     false\n  No known mistake fits. Look at step 7, the bonus.\n");
  }

  private static String text(Ruling ruling) {
    Map<TraceField, Double> ratios = Map.of(TraceField.MU, 0.125, TraceField.G, 0.25);
    return AuditText.of(
        new AuditResult(
            "a",
            "binary32",
            2,
            ruling,
            Diagnosis.NONE,
            new Coverage(
                Map.of(Branch.RESTART, 0), Set.of(Mistake.NO_NUDGE), Set.of(Mistake.NO_RESTART)),
            false,
            ratios,
            List.of(),
            List.of()));
  }
}
