package bco.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsCommandTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private String constants(String arguments, int exitCode) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main main = new Main(InputStream.nullInputStream(), out, err, false);
    assertThat(main.execute(("constants " + arguments).split(" "))).isEqualTo(exitCode);
    return out.toString(UTF_8);
  }

  /** 1 + log 10⁶ = 14.8155 and 1 + log 1000 = 7.90776. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--dimension 4 | paper's stochastic tuning at d = 4, n = 1000000, delta = 0.000001,"
            + " M = 0.5, C = 1, L = 14.816",
        "--dimension 1 --horizon 1 --delta 1/1000 --c 2 --m 1 --corrected | corrected stochastic"
            + " tuning at d = 1, n = 1, delta = 0.001, M = 1, C = 2, L = 15.816",
        "--dimension 4 --horizon 1e3 --l 20 --m 3/4 | paper's stochastic tuning at d = 4,"
            + " n = 1000, delta = 0.001, M = 0.75, C = 2.5292, L = 20"
      })
  void readsItsOptions(String arguments, String heading) {
    assertThat(constants("--setting stochastic " + arguments, 0)).startsWith("The " + heading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | --dimension: must be at least 1, found 0",
        "2 --c 1 --l 1 | --c and --l: give one of them, not both",
        "2 --horizon 0 | --horizon: must be from 1 to 1e300, found \"0\"",
        "2 --horizon 2.5 | --horizon: must be whole, found \"2.5\"",
        "2 --horizon many | --horizon: \"many\" is not a number",
        "2 --delta 2 | --delta: must be from 1e-1000 to 1, found \"2\"",
        "2 --c 0 | --c: must be from 1e-9 to 1e30, found \"0\"",
        "2 --l 1e31 | --l: must be from 1e-9 to 1e30, found \"1e31\"",
        "2 --m -1 | --m: must be from 0 to 1, found \"-1\"",
        "2 --m 0.7 | --m: must be at least 1/sqrt(D); leave it out for that value"
      })
  void refusesBadInput(String arguments, String message) {
    assertThat(constants("--dimension " + arguments, 2)).isEmpty();
    assertThat(err.toString(UTF_8)).isEqualToIgnoringNewLines("bco: " + message);
  }

  /** Each row of the table is what the command finds, and every inequality holds at it. */
  @Test
  @Tag("slow")
  void notesGiveTheSmallestValues() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("proofs-notes", "constants.md")).stream()
            .filter(line -> line.matches("\\| [a-z ]+ \\| \\d+ \\| \\d+ \\|.*"))
            .toList();
    assertThat(rows).hasSize(6);
    for (String row : rows) {
      String[] cells = row.substring(2).split(" \\| ?");
      String arguments =
          "%s --dimension %s --l %s --horizon %s --delta %s --json"
              .formatted(cells[0], cells[1], cells[2], cells[3], cells[4])
              .replaceFirst("(corrected )?", "$1--setting ")
              .replace("corrected", "--corrected");
      String answer = constants(arguments, 0);
      assertThat(answer).contains("holds").doesNotContain("violated", "undecided");
      // The strings after "smallest": l, its value, horizon, its value, and so on.
      String[] smallest = answer.substring(answer.indexOf("smallest")).split("[\":,{}]+");
      assertThat(smallest[2]).isEqualTo(cells[2]);
      assertThat(roundedUp(smallest[4])).isEqualTo(Rational.parse(cells[3]));
      assertThat(smallest[6]).isEqualTo(cells[4]);
      assertThat(roundedUp(smallest[11])).isEqualTo(Rational.parse(cells[5]));
    }
  }

  private static Rational roundedUp(String number) {
    return Rational.of(new BigDecimal(number, new MathContext(3, RoundingMode.CEILING)));
  }
}
