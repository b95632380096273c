package bco.internal.lemmas.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private final Catalogue catalogue =
      new Catalogue(
          """
          # A comment.

          lem:a | Lemma 9 | A title | a.md
          says: This: and
            that.
          proved-by-smt one two: The core.
          exact-on-runs sec:a event:b: Instances.
          enclosed-on-runs event:b: More.

          event:b | Event E1 | An event | b.md
          says: Something.
          erratum: A slip.
          cited-only: Nothing.
          """);

  @Test
  void readsEntries() {
    Statement lemma = catalogue.statements().get(0);
    assertThat(lemma.says()).isEqualTo("This: and that.");
    assertThat(lemma.erratum()).isEmpty();
    assertThat(lemma.number()).isEqualTo(9);
    assertThat(lemma.checks()).containsExactly("sec:a", "event:b");
    assertThat(lemma.evidence().get(0))
        .isEqualTo(new Evidence(Evidence.Kind.PROVED_BY_SMT, List.of("one", "two"), "The core."));
    Evidence cited = new Evidence(Evidence.Kind.CITED_ONLY, List.of(), "Nothing.");
    assertThat(catalogue.statements().get(1))
        .isEqualTo(
            new Statement(
                "event:b",
                "Event E1",
                "An event",
                "Something.",
                "A slip.",
                "b.md",
                List.of(cited)));
    assertThat(catalogue.statements().get(1).number()).isNull();
  }

  @Test
  void findsByLabelNumberNameOrCheck() {
    assertThat(Stream.of("LEM:A", "9", "lemma 9", "sec:a", "event:b", "e1", "1", ""))
        .extracting(key -> catalogue.find(key).map(Statement::id).orElse("none"))
        .containsExactly("lem:a", "lem:a", "lem:a", "lem:a", "event:b", "event:b", "none", "none");
  }

  @Test
  void aCheckFollowsItsStatement() {
    assertThat(Stream.of("event:b", "sec:a", "lem:a").sorted(catalogue.paperOrder()))
        .containsExactly("lem:a", "sec:a", "event:b");
  }
}
