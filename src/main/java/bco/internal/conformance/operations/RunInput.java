package bco.internal.conformance.operations;

import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Outputs.RoundValues;
import bco.internal.conformance.operations.Outputs.RunLine;
import bco.internal.conformance.operations.Outputs.RunOutput;
import bco.internal.environment.Draws;
import bco.internal.environment.Loss;
import bco.internal.environment.Noise;
import bco.internal.environment.Schedule;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.ProblemReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The operation {@code run}: a problem, with either a seed or written draws. */
public record RunInput(
    String format,
    @Inline Setup setup,
    int rounds,
    LossInput loss,
    Optional<String> seed,
    Optional<NoiseInput> noise,
    Optional<WrittenDraws> draws)
    implements Input<RunOutput> {
  /** Of the type {@code gaussian}, with a deviation, or {@code bounded}, with a bound. */
  public record NoiseInput(String type, Optional<Rational> deviation, Optional<Rational> bound) {
    Noise read(Evaluation at) {
      return bound.isPresent()
          ? new Noise(Noise.Kind.BOUNDED, at.moved(bound.get()))
          : new Noise(Noise.Kind.GAUSSIAN, at.moved(deviation.orElseThrow()));
    }
  }

  /** The w and the noise of each round. */
  public record WrittenDraws(List<Vector> gaussian, List<Rational> noise) {}

  public static RunInput seeded(
      Setup setup, int rounds, LossInput loss, String seed, Optional<NoiseInput> noise) {
    return new RunInput(
        ProblemReader.FORMAT, setup, rounds, loss, Optional.of(seed), noise, Optional.empty());
  }

  public static RunInput written(
      Setup setup, LossInput loss, List<Vector> w, List<Rational> noise) {
    Optional<WrittenDraws> draws = Optional.of(new WrittenDraws(w, noise));
    return new RunInput(
        ProblemReader.FORMAT, setup, w.size(), loss, Optional.empty(), Optional.empty(), draws);
  }

  @Override
  public RunOutput answer(Evaluation at) {
    Learner learner = setup.learner(at);
    Schedule losses = loss.read(at);
    Iterator<Vector> gaussians = randomness(at).gaussians(learner.configuration().dimension());
    Iterator<Rational> noises = randomness(at).noises();
    List<RunLine> trace = new ArrayList<>();
    Potential potential = RoundInput.initial(learner);
    for (int t = 1;
        t <= rounds && Definiteness.of(potential.precision()).isPositiveDefinite();
        t++) {
      Vector action =
          learner.ask(RoundInput.draw(gaussians.next(), potential.precision(), at)).action();
      Round round = learner.tell(at.moved(losses.lossAt(t).valueAt(action).plus(noises.next())));
      SurrogateEstimate estimate = round.estimate();
      trace.add(
          new RunLine(
              estimate.precision(),
              estimate.mean(),
              estimate.sample(),
              action,
              round.observed(),
              RoundInput.decisions(round)));
      potential = round.restarted() ? RoundInput.initial(learner) : round.nextPotential();
    }
    return new RunOutput(trace, trace.size() < rounds);
  }

  @Override
  public RunOutput modelled(Modelling with) {
    ModelLearner learner = new ModelLearner(setup, with);
    Schedule losses = loss.read(with.at());
    Draws source = randomness(with.at());
    Iterator<Vector> gaussians = source.gaussians(learner.precision().size());
    Iterator<Rational> noises = source.noises();
    List<RunLine> trace = new ArrayList<>();
    while (trace.size() < rounds && !learner.hasBrokenDown() && !learner.hasParted()) {
      Matrix precision = learner.precision();
      Loss current = losses.lossAt(trace.size() + 1);
      Rational added = noises.next();
      Function<Vector, Rational> observed = action -> current.valueAt(action).plus(added);
      RoundValues round = learner.play(gaussians.next(), observed);
      trace.add(
          new RunLine(
              precision,
              round.mu(),
              round.x(),
              round.action(),
              observed.apply(round.action()),
              round.decisions()));
    }
    return new RunOutput(trace, trace.size() < rounds);
  }

  @Override
  public RunInput firstRounds(int count) {
    return new RunInput(format, setup, Math.min(rounds, count), loss, seed, noise, draws);
  }

  private Draws randomness(Evaluation at) {
    if (draws.isPresent()) {
      return new Draws.Written(draws.get().gaussian, draws.get().noise);
    }
    return new Draws.Seeded(
        Long.parseUnsignedLong(seed.orElseThrow()),
        noise.map(given -> given.read(at)).orElse(Noise.NONE));
  }
}
