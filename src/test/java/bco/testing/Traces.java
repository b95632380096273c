package bco.testing;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.format.TextInput;
import bco.internal.format.TraceReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Traces as lists of lines, in which single quotes stand for double ones. Line t is round t. */
public final class Traces {
  /** K = [−1, 1] and K_ε = [−¾, ¾], with η = λ = ½ and P = 4 at the start. */
  public static final String HEADER =
      "{'format':'bco-trace/1','arithmetic':'binary64','setting':'stochastic','dimension':1,"
          + "'body':{'type':'box'},"
          + "'tuning':{'eta':0.5,'lambda':0.5,'sigma2':0.25,'epsilon':0.25,'fmax':4}}";

  /** The same with γ = ¼, so that θ = 1/32. */
  public static final String ADVERSARIAL =
      HEADER.replace("stochastic", "adversarial").replace("'fmax'", "'gamma':0.25,'fmax'");

  private Traces() {}

  /**
   * A round for that header with X = μ = 0. Then R = 2, g = 0, H = −4YP, and P becomes (1 − Y)P.
   */
  public static String round(int t, double precision, double observed) {
    return "{'t':%s,'mu':[0],'precision':[[%s]],'w':[0],'x':[0],'action':[0],'observed':%s}"
        .formatted(t, precision, observed);
  }

  /** The header and at most this many rounds of a fixture, such as "interval-bowl.binary64". */
  public static List<String> fixture(String name, int rounds) {
    try {
      return new ArrayList<>(
          Files.readAllLines(Fixtures.path(name + ".jsonl")).stream()
              .limit(rounds + 1L)
              .map(line -> line.replace('"', '\''))
              .toList());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The lines without these fields, none of which may come first in a line. */
  public static List<String> without(List<String> lines, String fields) {
    String field = ", '(" + fields.replace(' ', '|') + ")': .*?(?=, '[a-z]+':|}$)";
    return lines.stream().map(line -> line.replaceAll(field, "")).toList();
  }

  public static String text(List<String> lines) {
    return (String.join("\n", lines) + "\n").replace('\'', '"');
  }

  public static TraceReader reader(String... lines) {
    return reader(text(List.of(lines)).getBytes(StandardCharsets.UTF_8));
  }

  public static TraceReader reader(byte[] bytes) {
    return new TraceReader(new TextInput("test.jsonl", new ByteArrayInputStream(bytes)));
  }

  public static AuditResult audit(String... lines) {
    return audit(List.of(lines));
  }

  public static AuditResult audit(List<String> lines, Audit.Options options) {
    return Audit.of(reader(lines.toArray(String[]::new)), options, Audit.Listener.NONE);
  }

  public static AuditResult audit(List<String> lines) {
    return audit(lines, Audit.Options.PLAIN);
  }
}
