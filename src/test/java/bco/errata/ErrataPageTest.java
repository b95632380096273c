package bco.errata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the references of proofs-notes/errata.md true. */
class ErrataPageTest {
  private static Set<String> named(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of("proofs-notes", "errata.md")))
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({
    "bco.errata,Statement",
    "bco.errata,Proof",
    "bco.errata,Search",
    "bco.internal.lemmas.constants,Tuning"
  })
  void namesExactlyTheReproducingTests(String packageName, String kind) throws Exception {
    Stream<String> tests =
        Stream.of(Class.forName(packageName + "." + kind + "ErrataTest").getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(Test.class))
            .map(Method::getName);
    assertThat(tests).containsExactlyInAnyOrderElementsOf(named("`" + kind + "\\.(\\w+)`"));
  }

  @Test
  void namesOnlyObligationsThatExist() throws IOException {
    assertThat(named("`([\\w-]+\\.smt2)`"))
        .isNotEmpty()
        .allMatch(file -> Files.exists(Path.of("specs", "smt", file)));
  }
}
