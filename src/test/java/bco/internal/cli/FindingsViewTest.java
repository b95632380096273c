package bco.internal.cli;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Verdict;
import bco.internal.format.Json;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingsViewTest {
  private static Tally tally(String name) {
    return new Tally("lem:cov", name, Kind.HIGH_PROBABILITY, "a <= b").given(Premises.NOT_MET);
  }

  private static List<Finding> findings(String id, Tally... tallies) {
    return List.of(new Finding(id, Stream.of(tallies).map(Tally::part).toList()));
  }

  @Test
  void jsonHasTheFixedFieldsFirst() {
    Tally tally = tally("upper").note("Why.");
    tally.margin(3, Interval.of(q("-0.5")), () -> Map.of("x", vec("1/3")));
    tally.needsL(q("7"));
    tally.figure("ratio", q("2"));
    assertThat(Json.text(FindingsView.json(findings("lem:cov", tally))).replace('"', '\''))
        .isEqualTo(
            "[{'id':'lem:cov','verdict':'violated','premises':'not-met','firstRound':3,"
                + "'kind':'high-probability','smallestL':'7','parts':[{'name':'upper',"
                + "'claim':'a <= b','verdict':'violated','premises':'not-met','firstRound':3,"
                + "'kind':'high-probability','smallestL':'7','cases':1,'margin':'-0.5',"
                + "'witness':{'x':['1/3']},'figures':{'ratio':'2'},'note':'Why.'}]}]");
  }

  @Test
  void theTableExplainsWhatDoesNotHold() {
    Tally fine = tally("fine");
    fine.decide(1, Verdict.YES, Map::of);
    fine.needsL(q("7"));
    Tally open = tally("open");
    open.undecided("Too close.");
    Tally silent = tally("silent");
    silent.decide(1, Verdict.UNDECIDED, Map::of);
    Tally broken = tally("broken");
    broken.decide(
        3,
        Verdict.NO,
        () ->
            Map.of(
                "a",
                q("1/3"),
                "b",
                Interval.of(q("0"), q("4/3")),
                "c",
                vec("1/7"),
                "d",
                mat("1/9"),
                "e",
                5));
    assertThat(FindingsView.text(findings("lem:cov", fine, open, silent, broken)))
        .isEqualTo(
            """
            statement       label                 verdict         premises   round  smallest L
            Lemma 8         lem:cov               violated        not-met    3      7
                open is undecided: a <= b
                  Too close.
                silent is undecided: a <= b
                broken is violated: a <= b
                  a = 0.333333, b = 0.666667, c = [0.142857], d = [[0.111111]], e = 5

            A verdict is about the conclusion alone, and counts against the paper only if the premises are met.
            """);
  }

  @Test
  void aCheckOfAnUnnumberedClaimHasNoName() {
    assertThat(FindingsView.text(findings("sec:lem:cov", tally("idle"))))
        .contains("\n                sec:lem:cov           not-applicable  not-met\n\n");
  }

  @Test
  void figuresAreShownWhateverTheVerdict() {
    Tally tally = tally("regret");
    tally.decide(1, Verdict.YES, Map::of);
    tally.figure("regret", q("2"));
    assertThat(FindingsView.text(findings("thm:main", tally)))
        .contains("not-met\n      regret = 2\n");
  }
}
