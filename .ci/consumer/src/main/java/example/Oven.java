package example;

import bco.Optimiser;
import java.math.BigDecimal;

/** Finds an oven's best temperature, 220, from its losses alone. */
public final class Oven {
  private static final String PROBLEM =
      """
      {"setting": "stochastic", "dimension": 1, "rounds": 2000, "seed": 1,
       "body": {"type": "box", "lower": [150], "upper": [250]},
       "tuning": {"preset": "practical"}}
      """;

  private Oven() {}

  public static void main(String[] arguments) {
    Optimiser optimiser = Optimiser.of(PROBLEM, 20);
    while (!optimiser.isFinished()) {
      double temperature = optimiser.ask().get(0).doubleValue();
      optimiser.tell(BigDecimal.valueOf(Math.abs(temperature - 220) / 70));
    }
    double found = optimiser.recommendation().get(0).doubleValue();
    System.out.println("recommended temperature: " + found);
    if (Math.abs(found - 220) > 10) {
      throw new AssertionError("that is too far from 220");
    }
  }
}
