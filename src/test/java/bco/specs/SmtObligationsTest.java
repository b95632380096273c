package bco.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Tactic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts the four questions of specs/smt/README.md to Z3, for each obligation. */
@Tag("slow")
class SmtObligationsTest {
  private static final Path DIRECTORY = Path.of("specs", "smt");
  private static final String ENDING = "(assert (and given key (not claim)))\n(check-sat)\n";

  /** Counted in Z3's own steps, so that a loaded machine gets the same answers. */
  private static final int RESOURCE_LIMIT = 2_000_000;

  static List<Path> obligations() throws IOException {
    try (Stream<Path> files = Files.list(DIRECTORY)) {
      return files.filter(file -> file.toString().endsWith(".smt2")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("obligations")
  void isProvedAndItsTwinIsRefuted(Path file) throws IOException {
    String script = Files.readString(file);
    assertThat(script).containsPattern("\\A; statement:( \\w+:\\S+)+\n").contains("\n; Twin: ");
    assertThat(script).endsWith(ENDING).containsOnlyOnce("(assert");
    String definitions = script.substring(0, script.length() - ENDING.length());

    assertThat(ask(definitions, "key")).as("premises").isEqualTo(Status.SATISFIABLE);
    assertThat(ask(definitions, "key (not claim)")).as("proof").isEqualTo(Status.UNSATISFIABLE);
    assertThat(ask(definitions, "key (not weakened)"))
        .as("the twin's premise is weaker")
        .isEqualTo(Status.UNSATISFIABLE);
    assertThat(ask(definitions, "weakened (not claim)")).as("twin").isEqualTo(Status.SATISFIABLE);
  }

  @Test
  void readmeNamesExactlyTheObligations() throws IOException {
    Stream<String> named =
        Files.readAllLines(DIRECTORY.resolve("README.md")).stream()
            .dropWhile(line -> !line.equals("## What is proved"))
            .filter(line -> line.startsWith("| `"))
            .flatMap(line -> Stream.of(line.split("\\|")[1].split(",")))
            .map(name -> name.strip().replace("`", "") + ".smt2");
    assertThat(named.map(DIRECTORY::resolve)).containsExactlyInAnyOrderElementsOf(obligations());
  }

  /** Z3's default strategy switches tactics by the clock, so the tactics are named here. */
  private static Status ask(String definitions, String question) {
    try (Context z3 = new Context()) {
      Params expand = z3.mkParams();
      expand.add("som", true);
      expand.add("som_blowup", 1_000_000);
      expand.add("arith_lhs", true);
      Tactic multiplyOut = z3.usingParams(z3.mkTactic("simplify"), expand);
      Solver solver = z3.mkSolver(z3.andThen(multiplyOut, z3.mkTactic("qfnra-nlsat")));
      Params limit = z3.mkParams();
      limit.add("rlimit", RESOURCE_LIMIT);
      solver.setParameters(limit);
      String script = definitions + "(assert (and given " + question + "))";
      solver.add(z3.parseSMTLIB2String(script, null, null, null, null));
      return solver.check();
    }
  }
}
