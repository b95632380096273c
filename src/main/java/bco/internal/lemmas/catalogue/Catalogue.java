package bco.internal.lemmas.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The paper's statements in their order, and then its events, as statements.txt gives them. */
public final class Catalogue {
  private final List<Statement> statements;

  Catalogue(String text) {
    String unfolded = text.replaceAll("(?m)^#.*\\R", "").replaceAll("\\R +", " ").strip();
    statements = Stream.of(unfolded.split("\\R{2,}")).map(Catalogue::statement).toList();
  }

  public static Catalogue load() {
    try (InputStream in = Catalogue.class.getResourceAsStream("statements.txt")) {
      return new Catalogue(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public List<Statement> statements() {
    return statements;
  }

  /** By label, number or name, in either case; or else the first that has this run check. */
  public Optional<Statement> find(String key) {
    return Stream.concat(
            statements.stream()
                .filter(s -> Stream.of(s.id(), s.mark(), s.name()).anyMatch(key::equalsIgnoreCase)),
            statements.stream().filter(s -> s.checks().contains(key)))
        .findFirst();
  }

  /** Orders the ids of run checks. One that is no statement's label follows its statement. */
  public Comparator<String> paperOrder() {
    List<String> ids =
        statements.stream()
            .flatMap(
                s -> Stream.concat(Stream.of(s.id()), s.checks().stream().filter(this::isExtra)))
            .toList();
    return Comparator.comparingInt(ids::indexOf);
  }

  private boolean isExtra(String checkId) {
    return statements.stream().noneMatch(statement -> statement.id().equals(checkId));
  }

  private static Statement statement(String block) {
    List<String> lines = block.lines().toList();
    String[] heading = lines.get(0).split(" \\| ", -1);
    Map<String, String> fields = new HashMap<>();
    List<Evidence> evidence = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] field = line.split(": ", 2);
      if (Set.of("says", "erratum").contains(field[0])) {
        fields.put(field[0], field[1]);
      } else {
        List<String> words = List.of(field[0].split(" "));
        String kind = words.get(0).toUpperCase(Locale.ROOT).replace('-', '_');
        evidence.add(
            new Evidence(Evidence.Kind.valueOf(kind), words.subList(1, words.size()), field[1]));
      }
    }
    return new Statement(
        heading[0],
        heading[1],
        heading[2],
        fields.getOrDefault("says", ""),
        fields.getOrDefault("erratum", ""),
        heading[3],
        evidence);
  }
}
