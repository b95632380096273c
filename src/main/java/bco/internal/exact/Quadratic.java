package bco.internal.exact;

/**
 * The function xᵀAx + bᵀx + c, with A symmetric. As a constraint it stands for the set where it is
 * at most 0.
 */
public final class Quadratic {
  /*@ public invariant a.size() == b.size(); @*/
  private final /*@ spec_public @*/ Matrix a;
  private final /*@ spec_public @*/ Vector b;
  private final /*@ spec_public @*/ Rational c;
  private final /*@ spec_public @*/ boolean affine;

  private Quadratic(Matrix a, Vector b, Rational c, boolean affine) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.affine = affine;
  }

  /*@ requires a.size() == b.size() && a.isSymmetric();
  @ ensures \result.a == a && \result.b == b && \result.c == c;
  @*/
  public static Quadratic of(Matrix a, Vector b, Rational c) {
    if (a.size() != b.size() || !a.isSymmetric()) {
      throw new IllegalArgumentException("A must be symmetric and as large as b");
    }
    return new Quadratic(a, b, c, a.sumNorm().signum() == 0);
  }

  /*@ ensures \result.b == b && \result.c == c && \result.affine; @*/
  public static Quadratic affine(Vector b, Rational c) {
    return new Quadratic(Matrix.zero(b.size()), b, c, true);
  }

  /** ‖x − centre‖²_A − level. */
  /*@ requires a.size() == centre.size() && a.isSymmetric(); @*/
  public static Quadratic around(Vector centre, Matrix a, Rational level) {
    Vector image = a.times(centre);
    return of(a, image.times(Rational.TWO).negate(), centre.dot(image).minus(level));
  }

  public Matrix a() {
    return a;
  }

  public Vector b() {
    return b;
  }

  public Rational c() {
    return c;
  }

  public int dimension() {
    return b.size();
  }

  /** True only if A = 0; a sum whose quadratic parts cancel may still say false. */
  public boolean isAffine() {
    return affine;
  }

  /*@ requires x.size() == dimension();
  @ ensures \result.value == a.form(x).value + b.dot(x).value + c.value;
  @*/
  public Rational valueAt(Vector x) {
    return (affine ? b : a.times(x).plus(b)).dot(x).plus(c);
  }

  /*@ requires x.size() == dimension();
  @ ensures (\forall int i; 0 <= i < dimension(); \result.get(i).value == 2 * a.row(i).dot(x).value + b.get(i).value);
  @*/
  public Vector gradientAt(Vector x) {
    return affine ? b : a.times(x).times(Rational.TWO).plus(b);
  }

  /*@ requires other.dimension() == dimension(); @*/
  public Quadratic plus(Quadratic other) {
    Matrix sum = other.affine ? a : a.plus(other.a);
    return new Quadratic(sum, b.plus(other.b), c.plus(other.c), affine && other.affine);
  }

  /*@ ensures \result.a == a && \result.b == b && \result.c.value == c.value + constant.value; @*/
  public Quadratic plus(Rational constant) {
    return new Quadratic(a, b, c.plus(constant), affine);
  }

  public Quadratic times(Rational factor) {
    return new Quadratic(affine ? a : a.times(factor), b.times(factor), c.times(factor), affine);
  }

  public Quadratic negate() {
    return times(Rational.ONE.negate());
  }

  /** s²·q(x/s), or s·q(x/s) if q is affine: the constraint of the set scaled by s > 0. */
  /*@ requires s.value > 0; @*/
  public Quadratic scaledSet(Rational s) {
    return affine
        ? new Quadratic(a, b, c.times(s), true)
        : new Quadratic(a, b.times(s), c.times(s.square()), false);
  }

  /** The function y ↦ q(My + shift). */
  /*@ requires map.size() == dimension() && shift.size() == dimension(); @*/
  public Quadratic after(Matrix map, Vector shift) {
    Matrix transposed = map.transpose();
    Matrix pulled = affine ? a : transposed.times(a).times(map);
    return new Quadratic(pulled, transposed.times(gradientAt(shift)), valueAt(shift), affine);
  }

  /**
   * The matrix M, one larger than A, with q(x) = (x, 1)ᵀ M (x, 1). So q ≥ 0 everywhere iff M ⪰ 0.
   */
  public Matrix homogenised() {
    int last = dimension();
    Vector half = b.times(Rational.HALF);
    Vector[] rows = new Vector[last + 1];
    for (int i = 0; i < last; i++) {
      rows[i] = a.row(i).resized(last + 1).with(last, half.get(i));
    }
    rows[last] = half.resized(last + 1).with(last, c);
    return Matrix.of(rows);
  }
}
