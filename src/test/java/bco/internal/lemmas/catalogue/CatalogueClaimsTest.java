package bco.internal.lemmas.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.RunChecks;
import bco.internal.lemmas.catalogue.Evidence.Kind;
import bco.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Keeps what {@code bco lemmas} claims true of the proofs and checks that exist. */
class CatalogueClaimsTest {
  private static final List<Statement> STATEMENTS = Catalogue.load().statements();

  private static Stream<String> sources(Statement statement, Kind kind) {
    return statement.evidence().stream()
        .filter(e -> e.kind() == kind)
        .flatMap(e -> e.sources().stream());
  }

  private static List<String> sources(Kind kind) {
    return STATEMENTS.stream().flatMap(statement -> sources(statement, kind)).toList();
  }

  @Test
  void hasThe39StatementsInOrderAndThenTheEvents() {
    Stream<String> numbers = IntStream.rangeClosed(1, 39).mapToObj(String::valueOf);
    assertThat(STATEMENTS.stream().map(Statement::mark))
        .isEqualTo(Stream.concat(numbers, Stream.of("E1", "E2", "E3", "E4")).toList());
    assertThat(STATEMENTS.stream().map(Statement::id)).doesNotHaveDuplicates();
  }

  @Test
  void eachEntryIsCompleteAndInAscii() {
    for (Statement statement : STATEMENTS) {
      assertThat(statement.toString()).matches("[ -~]*");
      assertThat(statement.says()).endsWith(".");
      assertThat(statement.evidence())
          .as(statement.id())
          .isNotEmpty()
          .allMatch(e -> e.sources().isEmpty() == (e.kind() == Kind.CITED_ONLY))
          .allMatch(e -> e.kind() != Kind.CITED_ONLY || statement.evidence().size() == 1);
    }
  }

  /** {@code SmtObligationsTest} has Z3 prove every one of these files. */
  @Test
  void claimsExactlyTheObligationsThatNameEachStatement() throws IOException {
    List<String> declared = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("specs", "smt"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".smt2")).toList()) {
        String name = file.getFileName().toString().replace(".smt2", "");
        String labels = Files.readAllLines(file).get(0).replace("; statement: ", "");
        Stream.of(labels.split(" ")).forEach(label -> declared.add(label + " " + name));
      }
    }
    assertThat(
            STATEMENTS.stream()
                .flatMap(s -> sources(s, Kind.PROVED_BY_SMT).map(name -> s.id() + " " + name)))
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  /**
   * A row of the ledger is a kind, a tab and a signature. These two kinds prove a whole contract.
   */
  @Test
  void claimsOnlyMethodsThatTheLedgerListsAsProved() {
    List<String> proved =
        Sources.under("specs/jml/ledger")
            .flatMap(file -> Sources.read(file).lines())
            .filter(row -> row.startsWith("lemma\t") || row.startsWith("functional\t"))
            .map(row -> row.substring(row.indexOf('\t') + 1, row.indexOf('(')))
            .toList();
    assertThat(sources(Kind.PROVED_BY_OPENJML)).isNotEmpty().isSubsetOf(proved);
  }

  @Test
  void namesOnlyTestsThatExist() {
    assertThat(sources(Kind.ENCLOSED_ON_INSTANCES)).allMatch(Sources::has);
  }

  /** The fixture has bonuses and a restart, and only the other setting's theorem is idle on it. */
  @Test
  @Tag("slow")
  void claimsExactlyTheChecksThatRun() {
    Problem problem = Fixtures.problem("interval-restart");
    Simulation simulation = new Simulation(problem, 10);
    RunChecks checks = new RunChecks(problem, simulation.learner());
    for (int round = 1; round <= 81; round++) {
      checks.watch(simulation.next());
    }
    List<Finding> findings = checks.findings();
    assertThat(findings.stream().map(Finding::id))
        .containsExactlyInAnyOrderElementsOf(
            STATEMENTS.stream().flatMap(s -> s.checks().stream()).distinct().toList());
    assertThat(
            findings.stream()
                .filter(f -> f.verdict() == Conclusion.NOT_APPLICABLE)
                .map(Finding::id))
        .containsExactly("thm:stoch");
    assertThat(findings)
        .allSatisfy(f -> assertThat(f.parts().stream().map(Part::name)).doesNotHaveDuplicates());
  }
}
