package bco.testing;

import bco.internal.algorithm.Configuration;
import bco.internal.environment.Draws;
import bco.internal.environment.Game;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Theory;
import bco.internal.format.ProblemReader;
import bco.internal.geometry.position.Placement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A small valid problem, to be changed one field at a time. Single quotes stand for double ones.
 */
public final class Problems {
  private final Map<String, String> fields = new LinkedHashMap<>();

  private Problems() {}

  /** Three rounds on [−1, 1] with the loss (1 + x)/2. */
  public static Problems small() {
    return new Problems()
        .with("setting", "'stochastic'")
        .with("dimension", "1")
        .with("rounds", "3")
        .with("body", "{'type':'box'}")
        .with("loss", "{'type':'max-affine','slopes':[[0.5]],'offsets':[0.5]}")
        .with("tuning", "{'eta':0.2,'lambda':0.5,'sigma2':0.25,'epsilon':0.2,'gamma':0.1,'fmax':9}")
        .with("seed", "7");
  }

  /** With w = 0, H_1 = −λY/(1 − λ)³·P = −2P, so η = 2 makes P_2 = −P_1. */
  public static Problems breakingInRoundTwo() {
    return small()
        .with("tuning", "{'eta':2,'lambda':0.5,'sigma2':0.25,'epsilon':0.2,'fmax':9}")
        .without("seed")
        .with("draws", "{'gaussian':[[0],[0],[0]]}");
  }

  /** Most samples overshoot, so actions are within ε = 10⁻⁴ of the simplex's boundary. */
  public static Problems thinMarginSimplex() {
    return small()
        .without("loss")
        .with("dimension", "4")
        .with("rounds", "20")
        .with("body", "{'type':'simplex'}")
        .with("tuning", "{'eta':1e-7,'lambda':0.1,'sigma2':1,'epsilon':0.0001,'fmax':1000}")
        .with("seed", "1");
  }

  /** Two elements, with the values 0.5, 0.25, 1 and 0.75 on {}, {0}, {1} and {0, 1}. */
  public static Problems onSets() {
    return small()
        .with("dimension", "2")
        .with("body", "{'type':'sets'}")
        .with("loss", "{'type':'set-table','values':[0.5,0.25,1,0.75]}");
  }

  /** A problem made of objects, whose body is already in position. */
  public static Problem of(
      Configuration configuration,
      int rounds,
      Schedule losses,
      Draws draws,
      Theory theory,
      String preset,
      boolean rangeConfirmed) {
    Placement placement = Placement.identity(configuration.body());
    Game game = new Game(configuration, placement, false, rounds, draws, theory, preset, List.of());
    return new Problem(game, losses, rangeConfirmed);
  }

  /** The same, with a tuning that is written out and losses that are taken to be in range. */
  public static Problem of(Configuration configuration, int rounds, Schedule losses, Draws draws) {
    return of(configuration, rounds, losses, draws, Theory.of(rounds), "", true);
  }

  public Problems with(String field, String json) {
    fields.put(field, json);
    return this;
  }

  public Problems without(String field) {
    fields.remove(field);
    return this;
  }

  public String text() {
    return fields.entrySet().stream()
        .map(field -> "'" + field.getKey() + "':" + field.getValue())
        .collect(Collectors.joining(",", "{", "}"))
        .replace('\'', '"');
  }

  public Problem read() {
    return ProblemReader.read(Fixtures.json(text()), 10);
  }

  /** Writes problem.json in this directory. */
  public Path in(Path directory) {
    try {
      return Files.writeString(directory.resolve("problem.json"), text());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
