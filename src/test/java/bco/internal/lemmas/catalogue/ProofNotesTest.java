package bco.internal.lemmas.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps proofs-notes and its index true. A note lists its labels on a line "Statements: …". */
class ProofNotesTest {
  private static final Path FOLDER = Path.of("proofs-notes");
  private static final List<Statement> STATEMENTS = Catalogue.load().statements();
  private static final Map<String, String> NOTES =
      Sources.under(FOLDER.toString())
          .filter(file -> Sources.read(file).contains("\nStatements: "))
          .collect(Collectors.toMap(file -> file.getFileName().toString(), Sources::read));

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static List<String> labels(String note) {
    return found("(?s)\nStatements: (.*?)\n\n", note)
        .flatMap(line -> found("`(.*?)`", line))
        .toList();
  }

  /** The statement's own note, and then the others that treat it. */
  private static String row(Statement statement) {
    Stream<String> treating =
        NOTES.keySet().stream()
            .filter(name -> labels(NOTES.get(name)).contains(statement.id()))
            .sorted();
    String links =
        Stream.concat(Stream.of(statement.note()), treating)
            .distinct()
            .map(name -> "[" + name.replace(".md", "") + "](" + name + ")")
            .collect(Collectors.joining(", "));
    return "| %s | `%s` | %s | %s |"
        .formatted(statement.name(), statement.id(), statement.title(), links);
  }

  @Test
  void eachStatementIsInItsNote() {
    assertThat(STATEMENTS).allMatch(s -> labels(NOTES.getOrDefault(s.note(), "")).contains(s.id()));
  }

  @Test
  void notesTreatOnlyWhatIsInTheCatalogue() {
    Catalogue catalogue = Catalogue.load();
    assertThat(NOTES.values().stream().flatMap(note -> labels(note).stream()))
        .allMatch(label -> catalogue.find(label).isPresent());
  }

  @Test
  void theIndexHasARowForEachStatementAndLinksEveryPage() {
    String index = Sources.read(FOLDER.resolve("README.md"));
    assertThat(index.lines().filter(line -> line.matches("\\| \\w+ E?\\d+ \\|.*")))
        .containsExactlyElementsOf(STATEMENTS.stream().map(ProofNotesTest::row).toList());
    assertThat(Sources.under(FOLDER.toString()).map(file -> file.getFileName().toString()))
        .allMatch(name -> name.equals("README.md") || index.contains("(" + name + ")"));
  }

  @Test
  void notesNameOnlyCodeAndPagesThatExist() {
    NOTES.forEach(
        (name, note) -> {
          assertThat(found("`([A-Z][a-z]\\w+(\\.\\w+)?|[\\w-]+\\.smt2)`", note))
              .as(name)
              .isNotEmpty()
              .allMatch(Sources::has);
          assertThat(found("]\\(([\\w./-]+\\.md)", note))
              .as(name)
              .allMatch(link -> Files.exists(FOLDER.resolve(link)));
        });
  }
}
