package bco;

import bco.internal.conformance.challenge.Contestant;
import bco.internal.conformance.process.Broken;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's learner before the challenge. Its code runs on the user's thread. */
final class JavaContestant implements Contestant {
  private final Function<GameRules, ? extends BanditLearner> factory;
  private final boolean takesDraws;
  private final Shelter shelter;
  private @Nullable BanditLearner learner;
  private @Nullable Throwable thrown;
  private int dimension;

  JavaContestant(
      Function<GameRules, ? extends BanditLearner> factory, boolean takesDraws, Shelter shelter) {
    this.factory = factory;
    this.takesDraws = takesDraws;
    this.shelter = shelter;
  }

  /** What the learner threw last. */
  @Nullable Throwable thrown() {
    return thrown;
  }

  @Override
  public Greeting hello() {
    return new Greeting("binary64", takesDraws);
  }

  @Override
  public boolean start(TraceHeader game) {
    GameRules rules = new GameRules(game.configuration());
    dimension = rules.dimension();
    return call(
        "the learner's factory",
        () -> {
          try {
            learner = factory.apply(rules);
            return learner == null ? null : true;
          } catch (GameRules.Declined declined) {
            return false;
          }
        });
  }

  @Override
  public TraceRound ask(int round, double @Nullable [] draw) {
    BanditLearner playing = Objects.requireNonNull(learner);
    double[] w = draw == null ? new double[0] : draw.clone();
    return read("ask", call("ask", () -> playing.ask(w)).part(), round);
  }

  @Override
  public TraceRound tell(int round, double observed) {
    BanditLearner playing = Objects.requireNonNull(learner);
    return read("tell", call("tell", () -> playing.tell(observed)).part(), round);
  }

  private <T> T call(String name, Supplier<@Nullable T> code) {
    T answer;
    try {
      answer = shelter.onCaller(code);
    } catch (OutOfMemoryError anyonesFault) {
      throw anyonesFault;
    } catch (Throwable failure) {
      thrown = failure;
      throw new Broken(name + " threw " + failure, false);
    }
    if (answer == null) {
      throw new Broken(name + " returned null", false);
    }
    return answer;
  }

  private TraceRound read(String name, RoundPart part, int round) {
    try {
      return part.inRound(round, dimension);
    } catch (IllegalArgumentException misshapen) {
      throw new Broken("in the answer to " + name + ", " + misshapen.getMessage(), false);
    }
  }
}
