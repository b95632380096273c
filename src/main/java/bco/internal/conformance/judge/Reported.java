package bco.internal.conformance.judge;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.format.BadInput;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A round in the program's own numbers. Reading a field that is not finite objects to it. */
final class Reported {
  private final TraceRound line;
  private final Parameters parameters;
  private final Map<TraceField, RealVector> read = new EnumMap<>(TraceField.class);
  private @Nullable RealMatrix written;
  private @Nullable RealMatrix precision;

  Reported(TraceRound line, Parameters parameters) {
    this.line = line;
    this.parameters = parameters;
  }

  TraceRound line() {
    return line;
  }

  boolean tookBonus() {
    return line.has(Mark.BONUS);
  }

  boolean restarted() {
    return line.has(Mark.RESTART);
  }

  /** A field's entries, each as uncertain as one rounding of the largest. */
  RealVector get(TraceField field) {
    return read.computeIfAbsent(field, this::convert);
  }

  RealVector mean() {
    return get(TraceField.MU);
  }

  RealVector sample() {
    return get(TraceField.X);
  }

  /** The symmetric part of the precision or the covariance, whichever the round gives. */
  RealMatrix written() {
    if (written == null) {
      RealVector entries = get(TraceField.PRECISION);
      written = new RealMatrix(parameters.dimension(), entries).symmetricPart(entries.bound());
    }
    return written;
  }

  /** P. One that comes from Σ is as uncertain as inverting makes it. */
  RealMatrix precision() {
    if (precision == null) {
      precision = written();
      if (line.has(Mark.COVARIANCE)) {
        RealMatrix inverse = precision.cholesky().inverse();
        precision = inverse.symmetricPart(inverse.size() * precision.condition() * inverse.norm());
      }
    }
    return precision;
  }

  BonusSum.Member member() {
    return new BonusSum.Member(mean(), precision());
  }

  private RealVector convert(TraceField field) {
    FieldValue value = line.get(field);
    if (value.notFinite() != null) {
      String text = BadInput.quote(value.notFinite());
      throw Objection.deviation(field, "it holds " + text + ", which is not a finite number");
    }
    Arithmetic arithmetic = parameters.arithmetic();
    List<BigDecimal> digits = value.digits();
    RealVector entries =
        digits == null
            ? arithmetic.exact(value.near())
            : RealVector.of(digits.size(), i -> arithmetic.rounded(digits.get(i)));
    return entries.withBound(entries.norm());
  }
}
