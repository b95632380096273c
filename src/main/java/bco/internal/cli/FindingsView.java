package bco.internal.cli;

import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.catalogue.Catalogue;
import bco.internal.lemmas.catalogue.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's checks, as JSON and as a table. */
final class FindingsView {
  private static final int SHOWN_DIGITS = 6;
  private static final String ROW = "%-15s %-21s %-15s %-10s %-6s %s";

  private FindingsView() {}

  /** The {@code checks} array. */
  static List<Json> json(List<Finding> findings) {
    return findings.stream().map(FindingsView::json).toList();
  }

  /** One row a statement, and under it its figures and the parts that do not hold. */
  static String text(List<Finding> findings) {
    StringBuilder text =
        new StringBuilder(row("statement", "label", "verdict", "premises", "round", "smallest L"));
    Catalogue catalogue = Catalogue.load();
    for (Finding finding : findings) {
      text.append(
          row(
              catalogue
                  .find(finding.id())
                  .filter(s -> s.id().equals(finding.id()))
                  .map(Statement::name)
                  .orElse(null),
              finding.id(),
              Json.word(finding.verdict()),
              Json.word(finding.premises()),
              finding.firstRound(),
              finding.smallestL()));
      finding.parts().forEach(part -> text.append(detail(part)));
    }
    return text
        + "\nA verdict is about the conclusion alone, and counts against the paper only if the"
        + " premises are met.\n";
  }

  private static Json json(Finding finding) {
    return Json.of("id", finding.id())
        .put("verdict", finding.verdict())
        .put("premises", finding.premises())
        .put("firstRound", finding.firstRound())
        .put("kind", finding.kind())
        .put("smallestL", finding.smallestL())
        .put("parts", finding.parts().stream().map(FindingsView::json).toList());
  }

  private static Json json(Part part) {
    return Json.of("name", part.name())
        .put("claim", part.claim())
        .put("verdict", part.verdict())
        .put("premises", part.premises())
        .put("firstRound", part.firstRound())
        .put("kind", part.kind())
        .put("smallestL", part.smallestL())
        .put("cases", part.cases())
        .put("margin", part.margin())
        .put("witness", json(part.witness()))
        .put("figures", json(part.figures()))
        .put("note", part.note());
  }

  private static Json json(Map<String, Object> values) {
    Json object = new Json();
    values.forEach(object::put);
    return object;
  }

  private static String row(@Nullable Object... cells) {
    Object[] texts = Stream.of(cells).map(cell -> Objects.toString(cell, "")).toArray();
    return ROW.formatted(texts).stripTrailing() + "\n";
  }

  private static String detail(Part part) {
    String figures = indented(shown(part.figures()));
    if (part.verdict().compareTo(Conclusion.HOLDS) <= 0) {
      return figures;
    }
    return "    %s is %s: %s\n".formatted(part.name(), Json.word(part.verdict()), part.claim())
        + indented(part.verdict() == Conclusion.VIOLATED ? shown(part.witness()) : part.note())
        + figures;
  }

  private static String indented(String line) {
    return line.isEmpty() ? "" : "      " + line + "\n";
  }

  private static String shown(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + rounded(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static Object rounded(Object value) {
    if (value instanceof Rational number) {
      return number.round(SHOWN_DIGITS);
    }
    if (value instanceof Interval interval) {
      return interval.midpoint().round(SHOWN_DIGITS);
    }
    if (value instanceof Vector vector) {
      return vector.round(SHOWN_DIGITS);
    }
    return value instanceof Matrix matrix ? matrix.round(SHOWN_DIGITS) : value;
  }
}
