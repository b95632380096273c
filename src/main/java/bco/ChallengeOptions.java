package bco;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.challenge.Challenge;
import bco.internal.geometry.position.Placement;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of {@code bco challenge}. Each method gives a changed copy. */
public final class ChallengeOptions {
  private static final int MOST_DIMENSION = Challenge.Options.MOST_DIMENSION;

  private @Nullable Setting setting;
  private @Nullable Integer dimension;
  private @Nullable Path body;
  private long seed = 1;
  private double solverTolerance;
  private boolean takesDraws = true;

  /** Both settings, d = 1 to 5, bco's own bodies and draws, and the seed 1. */
  public ChallengeOptions() {}

  /** {@return these options with games in the stochastic setting only} */
  public ChallengeOptions stochasticOnly() {
    return changed(copy -> copy.setting = Setting.STOCHASTIC);
  }

  /** {@return these options with games in the adversarial setting only} */
  public ChallengeOptions adversarialOnly() {
    return changed(copy -> copy.setting = Setting.ADVERSARIAL);
  }

  /**
   * Plays in one dimension only.
   *
   * @param d from 1 to 32
   * @return the changed options
   * @throws IllegalArgumentException if d is out of range
   */
  public ChallengeOptions dimension(int d) {
    if (d < 1 || d > MOST_DIMENSION) {
      throw new IllegalArgumentException(
          "dimension: must be from 1 to " + MOST_DIMENSION + ", found " + d);
    }
    return changed(copy -> copy.dimension = d);
  }

  /**
   * Plays on one body only, positioned as by {@code bco run}.
   *
   * @param file a cdd file, a {@code body} object, or a problem with one
   * @return the changed options
   */
  public ChallengeOptions body(Path file) {
    return changed(copy -> copy.body = Objects.requireNonNull(file, "file"));
  }

  /**
   * Chooses other games.
   *
   * @param seed read as unsigned
   * @return the changed options
   */
  public ChallengeOptions seed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /**
   * Allows for an iterative solver in step 2.
   *
   * @param distance how far μ may be from the minimiser, in the Euclidean norm
   * @return the changed options
   * @throws IllegalArgumentException unless the distance is positive and finite
   */
  public ChallengeOptions solverTolerance(double distance) {
    return changed(copy -> copy.solverTolerance = AuditOptions.checkedTolerance(distance));
  }

  /**
   * Lets the learner draw for itself. Its samples are then checked only statistically, and the
   * default dimensions are 1 to 3.
   *
   * @return the changed options
   */
  public ChallengeOptions ownDraws() {
    return changed(copy -> copy.takesDraws = false);
  }

  boolean takesDraws() {
    return takesDraws;
  }

  /** Reads the body's file, if there is one. */
  Challenge.Options resolve(Consumer<String> note) {
    if (body == null) {
      return new Challenge.Options(setting, dimension, null, seed, solverTolerance);
    }
    Placement placement = Challenge.Options.place(body, dimension, "the options ask for");
    if (!placement.isIdentity()) {
      note.accept("the games used the body as `bco position` places it");
    }
    return new Challenge.Options(setting, dimension, placement.body(), seed, solverTolerance);
  }

  private ChallengeOptions changed(Consumer<ChallengeOptions> change) {
    ChallengeOptions copy = new ChallengeOptions();
    copy.setting = setting;
    copy.dimension = dimension;
    copy.body = body;
    copy.seed = seed;
    copy.solverTolerance = solverTolerance;
    copy.takesDraws = takesDraws;
    change.accept(copy);
    return copy;
  }
}
