package bco.internal.conformance.number;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The arithmetic that a program declares. Its unit roundoff is called u. Binary values are
 * recomputed in binary64, and decimal ones with guard digits.
 */
public final class Arithmetic {
  public static final Arithmetic BINARY64 = new Arithmetic("binary64");

  private static final int GUARD_DIGITS = 12;
  private static final MathContext SHORT = new MathContext(15);

  private final boolean binary;
  private final MathContext context;
  private final BigDecimal exactUnit;
  private final double unit;
  private final double underflow;

  /** From {@code binary64}, {@code binary32} or {@code decimal:N}. */
  public Arithmetic(String name) {
    binary = name.startsWith("binary");
    boolean single = name.equals("binary32");
    int digits = binary ? (single ? 9 : 17) : Integer.parseInt(name.substring("decimal:".length()));
    context = new MathContext(digits + GUARD_DIGITS);
    exactUnit = binary ? new BigDecimal(single ? 0x1p-24 : 0x1p-53) : BigDecimal.valueOf(5, digits);
    unit = exactUnit.doubleValue();
    underflow = single ? Float.MIN_NORMAL / unit : 1e-290;
  }

  public boolean isBinary() {
    return binary;
  }

  public MathContext context() {
    return context;
  }

  /** How many digits of a value are worth showing. */
  public int shownDigits() {
    return context.getPrecision() - GUARD_DIGITS;
  }

  /** u, which is 0 here if it is below binary64's range. */
  public double unit() {
    return unit;
  }

  /** The size, in units of u, below which a value may have been flushed to zero. */
  public double underflow() {
    return underflow;
  }

  /** A value that an implementation holds after one rounding. */
  public Real rounded(BigDecimal value) {
    return binary ? new Real(this, value.doubleValue(), null, 0).rounded() : decimal(value, 0);
  }

  public Real rounded(Rational value) {
    return rounded(value.toBigDecimal(context.getPrecision()));
  }

  /** A constant without error. */
  public Real exact(double value) {
    return new Real(this, value, binary ? null : new BigDecimal(value), 0);
  }

  /** Constants without error. The array must not change afterwards. */
  public RealVector exact(double[] values) {
    return binary
        ? new RealVector(this, values, new double[values.length], null)
        : RealVector.of(values.length, i -> exact(values[i]));
  }

  public RealVector rounded(Vector exact) {
    return RealVector.of(exact.size(), i -> rounded(exact.get(i)));
  }

  public RealMatrix rounded(Matrix exact) {
    return RealMatrix.ofRows(exact.size(), i -> rounded(exact.row(i)));
  }

  /** The result of an operation whose operands' errors move it by this bound. */
  Real decimal(BigDecimal value, double bound) {
    return new Real(this, value.round(SHORT).doubleValue(), value, bound).rounded();
  }

  /** |value|/u. */
  double inUnits(BigDecimal value) {
    return value.abs().divide(exactUnit, SHORT).doubleValue();
  }

  /** count · u. */
  public Real units(double count) {
    if (!Double.isFinite(count)) {
      throw new ArithmeticException("a value is out of range");
    }
    return binary ? exact(count * unit) : rounded(BigDecimal.valueOf(count).multiply(exactUnit));
  }
}
