package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged traces get a verdict or a refusal, never a fault of bco's own. */
@Tag("slow")
class AuditFuzzTest {
  private static final int TRIALS = Integer.getInteger("fuzz.trials", 400);
  private static final Pattern VALUE = Pattern.compile("-?\\d[\\d.e-]*|true|false");
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1e-9999",
          "1e9999",
          "1e999999999",
          "1e308",
          "-1e200",
          "1e-200",
          "1e-320",
          "1e30",
          "-50",
          "NaN",
          "-inf",
          "null",
          "[]",
          "{}",
          "true",
          "false",
          "1/3",
          "0x1p-3",
          "",
          "0.4999999999");

  @Test
  @Timeout(600)
  void survivesDamage() {
    List<String> seeds = new ArrayList<>();
    for (String name :
        List.of(
            "ellipse-swing.binary64", "triangle-ridge.binary64", "interval-restart.50-digits")) {
      seeds.add(Traces.text(Traces.fixture(name, 3)));
      seeds.add(Traces.text(Traces.without(Traces.fixture(name, 1), "w y g h")));
    }
    Random random = new Random(4);
    Set<Integer> codes = new HashSet<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      String damaged = damage(seeds.get(trial % seeds.size()), random);
      Bco result = Bco.withInput(damaged, "audit", "-", trial % 5 == 0 ? "--json" : "--");
      assertThat(result.exitCode()).as(result.err() + damaged).isBetween(0, 3);
      codes.add(result.exitCode());
    }
    assertThat(codes).contains(0, 1, 2);
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    int at = random.nextInt(text.length());
    List<MatchResult> values = VALUE.matcher(text).results().toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    switch (random.nextInt(8)) {
      case 0 -> damaged.setLength(at);
      case 1 -> damaged.setCharAt(at, (char) random.nextInt(256));
      case 2 -> damaged.delete(at, at + random.nextInt(300));
      default -> damaged.replace(value.start(), value.end(), ODD.get(random.nextInt(ODD.size())));
    }
    return damaged.toString();
  }
}
