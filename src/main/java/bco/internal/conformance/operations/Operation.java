package bco.internal.conformance.operations;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.mistakes.Stage;
import bco.internal.format.Json;
import bco.internal.format.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The operations of specs/protocol.md, in the order in which they are tried. */
public enum Operation {
  GAUGE(GaugeInput.class, "the gauge in section 1"),
  EXTENSION(ExtensionInput.class, "the extensions in section 1"),
  MINIMISER(MinimiserInput.class, "step 2"),
  SAMPLE(SampleInput.class, "step 3"),
  ACTION(ActionInput.class, "step 4"),
  RATIO(RatioInput.class, "step 5"),
  ESTIMATE(EstimateInput.class, "step 5"),
  LOEWNER(LoewnerInput.class, "step 7"),
  BONUS_CENTRE(BonusCentreInput.class, "step 7"),
  BONUS(BonusInput.class, "step 7"),
  UPDATE(UpdateInput.class, "step 8"),
  RESTART(RestartInput.class, "step 9"),
  TUNING(TuningInput.class, "section 4"),
  GENERATOR(GeneratorInput.class, "section 5"),
  ROUND(RoundInput.class, "section 3"),
  RUN(RunInput.class, "section 3");

  private final Class<? extends Input<?>> inputType;
  private final String place;

  Operation(Class<? extends Input<?>> inputType, String place) {
    this.inputType = inputType;
    this.place = place;
  }

  /** The name in requests and in case ids. */
  public String word() {
    return Json.word(this);
  }

  public String fileName() {
    return word() + ".json";
  }

  /** Where specs/algorithm.md defines it. */
  public String place() {
    return place;
  }

  /** Whether its output has a μ and values that follow from that. */
  public boolean playsRounds() {
    return this == ROUND || this == RUN;
  }

  /** The known mistakes that may change its output, in the order of the catalogue. */
  public List<Mistake> mistakes() {
    Set<Stage> stages =
        switch (this) {
          case GAUGE, BONUS_CENTRE, TUNING, GENERATOR -> Set.of();
          case MINIMISER -> Set.of(Stage.MEAN);
          case SAMPLE -> Set.of(Stage.SAMPLE);
          case EXTENSION, ACTION -> Set.of(Stage.PLAY);
          case RATIO, ESTIMATE -> Set.of(Stage.ESTIMATE);
          case LOEWNER, BONUS -> Set.of(Stage.BONUS);
          case UPDATE -> Set.of(Stage.UPDATE);
          case RESTART -> Set.of(Stage.RESTART);
          case ROUND, RUN -> Set.of(Stage.values());
        };
    return Stream.of(Mistake.values()).filter(mistake -> stages.contains(mistake.stage())).toList();
  }

  public Input<?> read(Node input) {
    return Fields.read(input, inputType);
  }
}
