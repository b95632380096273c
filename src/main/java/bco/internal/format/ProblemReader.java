package bco.internal.format;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Setting;
import bco.internal.environment.Draws;
import bco.internal.environment.Game;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.geometry.implicit.ImplicitBody;
import bco.internal.geometry.position.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads {@code bco-problem/1}. */
public final class ProblemReader {
  public static final String FORMAT = "bco-problem/1";

  private static final String SETS = "sets";

  private ProblemReader() {}

  /** A problem whose files, if it names any, are in the working directory. */
  public static Problem read(Node root, int digits) {
    return read(root, digits, Path.of(""));
  }

  /** The problem, for a run that shows this many digits. */
  public static Problem read(Node root, int digits, Path directory) {
    return read(root, digits, directory, warning -> {});
  }

  /** The same, and hands on those of its notes that are warnings about the body's file. */
  public static Problem read(Node root, int digits, Path directory, Consumer<String> warn) {
    Game game = readGame(root, digits, directory, warn);
    LossReader reader = new LossReader(game);
    Schedule losses = reader.read(root.get("loss"));
    List<String> notes = new ArrayList<>(game.notes());
    notes.addAll(reader.doubts());
    if (!game.configuration().isAdversarial() && losses.between(1, game.rounds()).size() > 1) {
      notes.add("the loss changes, but the stochastic setting assumes that it does not");
    }
    return new Problem(game.withNotes(notes), losses, reader.doubts().isEmpty());
  }

  /** All but the loss, which need not be there. */
  public static Game readGame(Node root, int digits, Path directory) {
    return readGame(root, digits, directory, warning -> {});
  }

  private static Game readGame(Node root, int digits, Path directory, Consumer<String> warn) {
    List<String> warnings = new ArrayList<>();
    Game game =
        readGame(
            root,
            digits,
            (body, dimension) ->
                isSets(body)
                    ? Placement.unitCube(dimension)
                    : BodyFormat.place(body, dimension, directory, warn.andThen(warnings::add)));
    return game.withNotes(Stream.concat(game.notes().stream(), warnings.stream()).toList());
  }

  /** All but the loss, with the caller's reading of the body in the given dimension. */
  public static Game readGame(Node root, int digits, BiFunction<Node, Integer, Placement> place) {
    root.find("format").ifPresent(format -> format.choice(FORMAT));
    root.allow(
        "format",
        "comment",
        "setting",
        "dimension",
        "rounds",
        "body",
        "loss",
        "tuning",
        "focus",
        "restart",
        "seed",
        "noise",
        "draws");
    Setting setting = ConfigurationFormat.setting(root);
    int dimension = ConfigurationFormat.dimension(root);
    int rounds = root.get("rounds").integer(1, Limits.ROUNDS);
    TuningReader.Chosen chosen =
        TuningReader.read(
            root.get("tuning"), setting, dimension, rounds, digits + Learner.GUARD_DIGITS);
    Draws draws = DrawsReader.read(root, dimension, rounds);
    boolean onSets = isSets(root.get("body"));
    if (onSets && !(draws instanceof Draws.Seeded)) {
      throw root.get("draws").error("a problem on sets draws its levels from a \"seed\"");
    }
    Placement placement = place.apply(root.get("body"), dimension);
    Configuration configuration =
        ConfigurationFormat.read(root, placement.body(), chosen.tuning(), chosen.convexified());
    String preset = chosen.preset();
    List<String> notes = new ArrayList<>();
    if (!preset.isEmpty() && !preset.equals(Problem.PAPER)) {
      notes.add("the " + preset + " preset is outside the paper's theorems");
    }
    if (placement.body() instanceof ImplicitBody implicit) {
      notes.add(implicit.caveat());
    }
    return new Game(
        configuration, placement, onSets, rounds, draws, chosen.theory(), preset, notes);
  }

  /** The directory that a problem file's relative paths start from. */
  public static Path directoryOf(Path file) {
    return file.resolveSibling("");
  }

  /** The problem's own file, and the body's if it has one. */
  public static List<Path> files(Node root, Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    BodyFormat.file(root.get("body"), directoryOf(file)).ifPresent(files::add);
    return files;
  }

  private static boolean isSets(Node body) {
    boolean sets = body.get("type").text().equalsIgnoreCase(SETS);
    if (sets) {
      body.allow("type");
    }
    return sets;
  }
}
