package bco.internal.cli;

import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.Spelling;
import bco.internal.lemmas.catalogue.Catalogue;
import bco.internal.lemmas.catalogue.Evidence;
import bco.internal.lemmas.catalogue.Statement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code bco lemmas}. */
@Command(name = "lemmas", description = "List the paper's statements, and how each is checked.")
final class LemmasCommand implements Callable<Integer> {
  private static final Pattern LINE = Pattern.compile("\\S.{0,95}(?= |$)|\\S+");

  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "Show one statement in full: a label (lem:cov), a number (8) or an event (E2).")
  private @Nullable String id;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Catalogue catalogue = Catalogue.load();
    List<Statement> shown = id == null ? catalogue.statements() : List.of(find(catalogue, id));
    output.result(
        () -> Json.of("statements", shown.stream().map(LemmasCommand::json).toList()),
        () -> id == null ? table(shown) : page(shown.get(0)));
    return ExitCode.FINE;
  }

  private static Statement find(Catalogue catalogue, String key) {
    Optional<Statement> found = catalogue.find(key);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> labels = catalogue.statements().stream().map(Statement::id).toList();
    String advice = Spelling.advice(key, labels);
    throw new BadInput(
        "ID: the paper has no statement "
            + BadInput.quote(key)
            + "; "
            + (advice.endsWith("?")
                ? advice
                : "give 1 to 39, E1 to E4, or a label from 'bco lemmas'"));
  }

  private static Json json(Statement statement) {
    return Json.of("id", statement.id())
        .put("number", statement.number())
        .put("name", statement.name())
        .put("title", statement.title())
        .put("says", statement.says())
        .put("erratum", statement.erratum().isEmpty() ? null : statement.erratum())
        .put("note", "proofs-notes/" + statement.note())
        .put("evidence", statement.evidence().stream().map(LemmasCommand::json).toList());
  }

  private static Json json(Evidence evidence) {
    return Json.of("kind", evidence.kind())
        .put("sources", evidence.sources())
        .put("covers", evidence.covers());
  }

  private static String table(List<Statement> statements) {
    StringBuilder text = new StringBuilder();
    for (Statement statement : statements) {
      Stream<String> kinds = statement.evidence().stream().map(e -> Json.word(e.kind())).distinct();
      text.append(
          "%-15s %-21s %s\n"
              .formatted(
                  statement.name(), statement.id(), kinds.collect(Collectors.joining(", "))));
    }
    return text
        + "\nEvidence may cover only part of a statement. 'bco lemmas ID' says which part.\n";
  }

  private static String page(Statement statement) {
    StringBuilder text = new StringBuilder();
    text.append(
        paragraph(
            statement.name() + ", " + statement.id() + ": " + statement.title(), statement.says()));
    if (!statement.erratum().isEmpty()) {
      text.append(paragraph("erratum", statement.erratum()));
    }
    for (Evidence evidence : statement.evidence()) {
      String sources = String.join(", ", evidence.sources());
      String covers = evidence.covers() + (sources.isEmpty() ? "" : " [" + sources + "]");
      text.append(paragraph(Json.word(evidence.kind()), covers));
    }
    return text + "See proofs-notes/" + statement.note() + ".\n";
  }

  private static String paragraph(String heading, String body) {
    return LINE.matcher(body)
        .results()
        .map(line -> "    " + line.group() + "\n")
        .collect(Collectors.joining("", heading + "\n", "\n"));
  }
}
