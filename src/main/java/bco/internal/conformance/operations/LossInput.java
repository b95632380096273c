package bco.internal.conformance.operations;

import bco.internal.conformance.operations.Fields.Named;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Schedule;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code loss}, as specs/formats.md writes it. */
public sealed interface LossInput {
  Schedule read(Evaluation at);

  /** xᵀAx + bᵀx + c. */
  @Named("quadratic")
  record QuadraticInput(Matrix a, Vector b, Rational c) implements LossInput {
    @Override
    public Schedule read(Evaluation at) {
      return Schedule.constant(
          PiecewiseLoss.of(Quadratic.of(at.moved(a), at.moved(b), at.moved(c))));
    }
  }

  /** The largest of several affine functions. A probe leaves the slopes alone. */
  @Named("max-affine")
  record MaxAffineInput(List<Vector> slopes, Vector offsets) implements LossInput {
    @Override
    public Schedule read(Evaluation at) {
      Vector moved = at.moved(offsets);
      return Schedule.constant(
          new PiecewiseLoss(
              IntStream.range(0, slopes.size())
                  .mapToObj(i -> Quadratic.affine(slopes.get(i), moved.get(i)))
                  .toList()));
    }
  }

  /** Each segment in turn. */
  @Named("schedule")
  record ScheduleInput(List<SegmentInput> segments) implements LossInput {
    @Override
    public Schedule read(Evaluation at) {
      return new Schedule(
          segments.stream()
              .map(part -> new Schedule.Segment(part.rounds, part.loss.read(at).lossAt(1)))
              .toList());
    }
  }

  /** A loss that is no schedule, for this many rounds. */
  record SegmentInput(int rounds, LossInput loss) {}
}
