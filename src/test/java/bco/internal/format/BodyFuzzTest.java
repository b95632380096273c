package bco.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.position.Method;
import bco.internal.geometry.position.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a body file, it is positioned or refused as bad input. */
@Tag("slow")
class BodyFuzzTest {
  private static final Pattern WORD = Pattern.compile("[\\w./-]+");
  private static final List<String> WORDS =
      List.of(
          ("0 1 -1 2 3 -7 0.5 1e-30 1e30 1/3 1/0 1e99999 99999999999 nan inf null [] [[]] {} * ,"
                  + " begin end linearity V-representation real vertices centre dimension box")
              .split(" "));

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* kite\nlinearity 0\nbegin\n5 3 rational\n1 1 0\n2 -1 1\n3 0 1\n4 -1/2 -1\n9 1 1\nend\n",
        "V-representation\nbegin\n5 4 real\n1 0 0 0\n1 1 0 0\n1 0 2 0\n1 0 0 3\n1 1 1 1\nend\n",
        "{'type':'polytope','a':[[1,2],[-1,0],[0,-1],[1,0]],'b':[3,1,-1,2]}",
        "{'type':'polytope','vertices':[[0,0],[1,0],[0,1],[2,3]]}",
        "{'type':'ellipsoid','q':[[2,1],[1,3]],'centre':[5,-1]}",
        "{'type':'box','lower':[0,1,2],'upper':[1,2,3]}",
        "{'type':'lp-ball','p':3,'radius':2,'centre':[1,2]}"
      })
  void damagedFilesNeverCrash(String original) throws IOException {
    Random random = new Random(original.hashCode());
    int placed = 0;
    int trials = 200;
    for (int trial = 0; trial < trials; trial++) {
      String text = original.replace('\'', '"');
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        text = damage(text, random);
      }
      Path file = Files.writeString(directory.resolve("body"), text);
      Method method = Method.values()[trial % 3];
      try {
        Position position = BodySource.read(file).apply(shape -> Position.of(shape, method));
        assertThat(Roundness.of(position.placement().body())).as(text).isEqualTo(Verdict.YES);
        placed++;
      } catch (BadInput refusal) {
        assertThat(refusal).as(text).hasMessageStartingWith(file + ": ");
      } catch (RuntimeException crash) {
        throw new AssertionError(method + " on " + text, crash);
      }
    }
    assertThat(placed).isStrictlyBetween(0, trials);
  }

  private static String damage(String text, Random random) {
    var words = WORD.matcher(text).results().toList();
    if (words.isEmpty() || random.nextInt(5) == 0) {
      int at = random.nextInt(text.length() + 1);
      String rest = random.nextBoolean() ? text.substring(Math.min(text.length(), at + 1)) : "";
      return text.substring(0, at) + (char) random.nextInt(256) + rest;
    }
    var word = words.get(random.nextInt(words.size()));
    String other = WORDS.get(random.nextInt(random.nextBoolean() ? 10 : WORDS.size()));
    return text.substring(0, word.start()) + other + text.substring(word.end());
  }
}
