package bco.internal.conformance.vectors;

import bco.internal.format.Json;
import java.util.List;

/** The operations of specs/protocol.md, in the order in which they are tried. */
public enum Operation {
  GAUGE,
  EXTENSION,
  MINIMISER,
  SAMPLE,
  ACTION,
  RATIO,
  ESTIMATE,
  LOEWNER,
  BONUS_CENTRE,
  BONUS,
  UPDATE,
  RESTART,
  TUNING,
  GENERATOR,
  ROUND,
  RUN;

  /** The name in requests and in case ids. */
  public String word() {
    return Json.word(this);
  }

  public String fileName() {
    return word() + ".json";
  }

  /** The output, as decimals of the working precision. */
  Json evaluate(Input in) {
    Json output =
        switch (this) {
          case GAUGE -> Steps.gauge(in);
          case EXTENSION -> Steps.extension(in);
          case MINIMISER -> Steps.minimiser(in);
          case SAMPLE -> Steps.sample(in);
          case ACTION -> Steps.action(in);
          case RATIO -> Steps.ratio(in);
          case ESTIMATE -> Steps.estimate(in);
          case LOEWNER -> Steps.loewner(in);
          case BONUS_CENTRE -> Steps.bonusCentre(in);
          case BONUS -> Steps.bonus(in);
          case UPDATE -> Steps.update(in);
          case RESTART -> Steps.restart(in);
          case TUNING -> Steps.tuning(in);
          case GENERATOR -> Steps.generator(in);
          case ROUND -> Rounds.round(in);
          case RUN -> Rounds.run(in);
        };
    return Entries.map(output, x -> x.round(in.digits()));
  }

  List<Family> families() {
    return switch (this) {
      case GAUGE -> PointCases.gauge();
      case EXTENSION -> PointCases.extension();
      case MINIMISER -> MinimiserCases.all();
      case SAMPLE -> EstimateCases.sample();
      case ACTION -> PointCases.action();
      case RATIO -> EstimateCases.ratio();
      case ESTIMATE -> EstimateCases.estimate();
      case LOEWNER -> BonusCases.loewner();
      case BONUS_CENTRE -> BonusCases.centre();
      case BONUS -> BonusCases.bonus();
      case UPDATE -> EstimateCases.update();
      case RESTART -> RestartCases.all();
      case TUNING -> RunCases.tuning();
      case GENERATOR -> RunCases.generator();
      case ROUND -> RoundCases.all();
      case RUN -> RunCases.run();
    };
  }
}
