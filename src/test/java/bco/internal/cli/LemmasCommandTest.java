package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.Node;
import bco.testing.Bco;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LemmasCommandTest {
  @Test
  void listsEveryStatementAndEvent() {
    List<Node> statements = Bco.run("lemmas", "--json").json().get("statements").parts();
    assertThat(statements).hasSize(43);
    assertThat(statements.get(3).get("id").text()).isEqualTo("lem:extend");
    assertThat(statements.get(3).get("number").integer(1, 39)).isEqualTo(4);
  }

  @Test
  void theTableNamesEachKindOnce() {
    assertThat(Bco.run("lemmas").out())
        .startsWith("Theorem 1 ")
        .containsPattern(
            "\nLemma 12        lem:bonus             proved-by-smt, (proved-by-openjml, )?exact-on-runs\n")
        .endsWith("says which part.\n");
  }

  @Test
  void showsOneStatementAsJson() {
    assertThat(Bco.run("lemmas", "e1", "--json").out())
        .startsWith(
            "{\"statements\":[{\"id\":\"event:gaussian\",\"number\":null,\"name\":\"Event E1\",\"title\":\"The")
        .contains("\"erratum\":null,\"note\":\"proofs-notes/tails.md\",\"evidence\":[{\"kind\":")
        .contains("\"enclosed-on-runs\",\"sources\":[\"event:gaussian\"],\"covers\":\"The event");
    assertThat(Bco.run("lemmas", "31", "--json").out())
        .contains("\"erratum\":\"It needs the small");
  }

  @Test
  void statesWhatEachErratumCostsOrNeeds() {
    Map.of(
            "2", "only a constant factor",
            "9", "pi+(X) times the loss's",
            "27", "needs lambda <= 1/2",
            "28", "Lemma 26's bound on lambda",
            "29", "needs lambda <= 1/2")
        .forEach((id, text) -> assertThat(Bco.run("lemmas", id, "--json").out()).contains(text));
  }

  @Test
  void showsOneStatementAsAPage() {
    Bco page = Bco.run("lemmas", "lem:Rtsmall");
    assertThat(page.exitCode()).isZero();
    assertThat(page.out())
        .startsWith(
            "Lemma 31, lem:Rtsmall: The density ratio at the mean\n    R_t(mu_t) <= 3.\n\nerratum\n")
        .contains("\nproved-by-smt\n", "[estimate-ratio]\n")
        .endsWith("\n\nSee proofs-notes/density-ratio.md.\n");
    assertThat(page.out().lines()).allMatch(line -> line.length() <= 100);
    assertThat(Bco.run("lemmas", "37").out())
        .contains("cited-only")
        .doesNotContain("erratum", "[]");
  }

  @Test
  void anUnknownIdGetsAdvice() {
    Bco misspelt = Bco.run("lemmas", "lem:cv");
    assertThat(misspelt.exitCode()).isEqualTo(2);
    assertThat(misspelt.err()).contains("no statement \"lem:cv\"; did you mean \"lem:cov\"?");
    assertThat(Bco.run("lemmas", "40").err()).contains("give 1 to 39, E1 to E4, or a label");
  }
}
