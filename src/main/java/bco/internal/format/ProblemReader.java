package bco.internal.format;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Setting;
import bco.internal.environment.Draws;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.geometry.Body;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code bco-problem/1}. */
public final class ProblemReader {
  public static final String FORMAT = "bco-problem/1";

  private ProblemReader() {}

  /** The problem, for a run that shows this many digits. */
  public static Problem read(Node root, int digits) {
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
    Body body = BodyFormat.readPositioned(root.get("body"), dimension);
    Configuration configuration =
        ConfigurationFormat.read(root, body, chosen.tuning(), chosen.convexified());
    List<String> notes = new ArrayList<>();
    Schedule losses = new LossReader(body, notes).read(root.get("loss"));
    if (!chosen.preset().isEmpty() && !chosen.preset().equals(Problem.PAPER)) {
      notes.add("the " + chosen.preset() + " preset is outside the paper's theorems");
    }
    if (setting == Setting.STOCHASTIC && losses.between(1, rounds).size() > 1) {
      notes.add("the loss changes, but the stochastic setting assumes that it does not");
    }
    return new Problem(
        configuration, rounds, losses, draws, chosen.theory(), chosen.preset(), notes);
  }
}
