package bco.internal.exact;

/**
 * The function xᵀAx + bᵀx + c, with A symmetric. As a constraint it stands for the set where it is
 * at most 0.
 */
/*@ pure @*/
public final class Quadratic {
  private final /*@ spec_public @*/ Matrix a;
  private final /*@ spec_public @*/ Vector b;
  private final /*@ spec_public @*/ Rational c;
  private final /*@ spec_public @*/ boolean affine;

  /*@ public invariant a.size == b.size && a.symmetric() && (affine ==> a.zero()); @*/

  // The value at x, in contracts.
  /*@ public normal_behavior ensures \result == a.bilinear(x, x) + b.inner(x) + c.value;
      public model heap_free helper \real at(Vector x);
  @*/

  /*@ private normal_behavior
        requires a.size == b.size && a.symmetric() && (affine ==> a.zero());
        ensures this.a == a && this.b == b && this.c == c && this.affine == affine;
  @*/
  private Quadratic(Matrix a, Vector b, Rational c, boolean affine) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.affine = affine;
  }

  /*@ public normal_behavior
        requires a.size == b.size && a.symmetric();
        ensures \result.a == a && \result.b == b && \result.c == c;
      also public exceptional_behavior
        requires a.size != b.size || !a.symmetric();
        signals_only IllegalArgumentException;
  @*/
  public static Quadratic of(Matrix a, Vector b, Rational c) {
    if (a.size() != b.size() || !a.isSymmetric()) {
      throw new IllegalArgumentException("A must be symmetric and as large as b");
    }
    return new Quadratic(a, b, c, a.isZero());
  }

  /*@ public normal_behavior ensures \result.affine && \result.b == b && \result.c == c; @*/
  public static Quadratic affine(Vector b, Rational c) {
    return new Quadratic(Matrix.zero(b.size()), b, c, true);
  }

  /** ‖x − centre‖²_A − level. */
  /*@ public behavior
        requires a.size == centre.size;
        ensures a.symmetric() && \result.a == a && \result.c.value == a.bilinear(centre, centre) - level.value;
        ensures \result.b.size == a.size
                  && (\forall int i; 0 <= i < a.size; \result.b.at(i) == -2 * a.rowAt(i).inner(centre));
        signals_only IllegalArgumentException;
        signals (Exception e) !a.symmetric();
  @*/
  public static Quadratic around(Vector centre, Matrix a, Rational level) {
    Vector image = a.times(centre);
    /*@ assert Sums.bilinearIsInner(a, centre, centre, image); @*/
    return of(a, image.times(Rational.TWO).negate(), centre.dot(image).minus(level));
  }

  /*@ public normal_behavior ensures \result == a; @*/
  public Matrix a() {
    return a;
  }

  /*@ public normal_behavior ensures \result == b; @*/
  public Vector b() {
    return b;
  }

  /*@ public normal_behavior ensures \result == c; @*/
  public Rational c() {
    return c;
  }

  /*@ public normal_behavior ensures \result == b.size && b.size >= 0; @*/
  public int dimension() {
    return b.size();
  }

  /** True only if A = 0; a sum whose quadratic parts cancel may still say false. */
  /*@ public normal_behavior ensures \result == affine; @*/
  public boolean isAffine() {
    return affine;
  }

  /*@ public normal_behavior
        requires x.size == b.size;
        ensures \result.value == at(x);
  @*/
  public Rational valueAt(Vector x) {
    /*@ assert at(x) == a.bilinear(x, x) + b.inner(x) + c.value; @*/
    if (affine) {
      /*@ assert Sums.zeroMatrix(a, x, x); @*/
      return b.dot(x).plus(c);
    }
    Vector image = a.times(x);
    Vector slope = image.plus(b);
    /*@ assert Sums.bilinearIsInner(a, x, x, image) && Sums.innerSymmetric(x, image);
        assert Sums.innerLinear(slope, 1, image, 1, b, x);
    @*/
    return slope.dot(x).plus(c);
  }

  /*@ public normal_behavior
        requires x.size == b.size;
        ensures \result.size == b.size;
        ensures (\forall int i; 0 <= i < b.size; \result.at(i) == 2 * a.rowAt(i).inner(x) + b.at(i));
  @*/
  public Vector gradientAt(Vector x) {
    /*@ assert Sums.zeroMatrix(a, x, x); @*/
    return affine ? b : a.times(x).times(Rational.TWO).plus(b);
  }

  /*@ public normal_behavior
        requires other.b.size == b.size;
        ensures (\forall int i, j; 0 <= i < b.size && 0 <= j < b.size;
                  \result.a.rowAt(i).at(j) == a.rowAt(i).at(j) + other.a.rowAt(i).at(j));
        ensures \result.b.size == b.size
                  && (\forall int i; 0 <= i < b.size; \result.b.at(i) == b.at(i) + other.b.at(i));
        ensures \result.c.value == c.value + other.c.value;
  @*/
  public Quadratic plus(Quadratic other) {
    Matrix sum = other.affine ? a : a.plus(other.a);
    return new Quadratic(sum, b.plus(other.b), c.plus(other.c), affine && other.affine);
  }

  /*@ public normal_behavior
        ensures \result.a == a && \result.b == b && \result.c.value == c.value + constant.value;
  @*/
  public Quadratic plus(Rational constant) {
    return new Quadratic(a, b, c.plus(constant), affine);
  }

  /*@ public normal_behavior
        ensures (\forall int i, j; 0 <= i < b.size && 0 <= j < b.size;
                  \result.a.rowAt(i).at(j) == factor.value * a.rowAt(i).at(j));
        ensures \result.b.size == b.size
                  && (\forall int i; 0 <= i < b.size; \result.b.at(i) == factor.value * b.at(i));
        ensures \result.c.value == c.value * factor.value;
  @*/
  public Quadratic times(Rational factor) {
    return new Quadratic(affine ? a : a.times(factor), b.times(factor), c.times(factor), affine);
  }

  /*@ public normal_behavior
        ensures (\forall int i, j; 0 <= i < b.size && 0 <= j < b.size;
                  \result.a.rowAt(i).at(j) == -a.rowAt(i).at(j));
        ensures \result.b.size == b.size
                  && (\forall int i; 0 <= i < b.size; \result.b.at(i) == -b.at(i));
        ensures \result.c.value == -c.value;
  @*/
  public Quadratic negate() {
    return times(Rational.ONE.negate());
  }

  /** s²·q(x/s), or s·q(x/s) if q is affine: the constraint of the set scaled by s > 0. */
  /*@ public normal_behavior
        ensures \result.a == a && \result.affine == affine;
        ensures \result.b.size == b.size
                  && (\forall int i; 0 <= i < b.size; \result.b.at(i) == (affine ? b.at(i) : s.value * b.at(i)));
        ensures \result.c.value == c.value * (affine ? s.value : s.value * s.value);
  @*/
  public Quadratic scaledSet(Rational s) {
    return affine
        ? new Quadratic(a, b, c.times(s), true)
        : new Quadratic(a, b.times(s), c.times(s.square()), false);
  }

  /** The function y ↦ q(My + shift). */
  /*@ public normal_behavior
        // partial: it gives the quadratic and the constant part, but not the linear part.
        requires map.size == b.size && shift.size == b.size;
        ensures \result.b.size == b.size && \result.c.value == at(shift);
        ensures !affine ==> (\forall int i, j; 0 <= i < b.size && 0 <= j < b.size;
            \result.a.rowAt(i).at(j) == a.bilinear(map.columnAt(j), map.columnAt(i)));
  @*/
  public Quadratic after(Matrix map, Vector shift) {
    Matrix transposed = map.transpose();
    Matrix pulled = affine ? a : congruent(map, transposed);
    return new Quadratic(pulled, transposed.times(gradientAt(shift)), valueAt(shift), affine);
  }

  /**
   * The matrix M, one larger than A, with q(x) = (x, 1)ᵀ M (x, 1). So q ≥ 0 everywhere iff M ⪰ 0.
   */
  /*@ public normal_behavior
        requires b.size < Integer.MAX_VALUE;
        ensures \result.size == b.size + 1 && \result.symmetric();
        ensures (\forall int i, j; 0 <= i <= b.size && 0 <= j <= b.size;
            \result.rowAt(i).at(j) == (i < b.size
            ? (j < b.size ? a.rowAt(i).at(j) : b.at(i) / 2) : (j < b.size ? b.at(j) / 2 : c.value)));
  @*/
  public Matrix homogenised() {
    int last = dimension();
    Vector half = b.times(Rational.HALF);
    /*@ nullable @*/ Vector[] rows = new Vector[last + 1];
    /*@ maintaining 0 <= i <= last;
          maintaining (\forall int k; 0 <= k < i; rows[k] != null && rows[k].size == last + 1
              && (\forall int j; 0 <= j <= last;
                  rows[k].at(j) == (j < last ? a.rowAt(k).at(j) : half.at(k))));
          loop_writes i, rows[*];
          decreases last - i;
    @*/
    for (int i = 0; i < last; i++) {
      rows[i] = a.row(i).resized(last + 1).with(last, half.get(i));
    }
    rows[last] = half.resized(last + 1).with(last, c);
    return Matrix.of(rows);
  }

  /*@ private normal_behavior
        requires map.size == a.size && transposed.size == a.size;
        requires (\forall int i, j; 0 <= i < a.size && 0 <= j < a.size;
                  transposed.rowAt(i).at(j) == map.rowAt(j).at(i));
        ensures \result.size == a.size && \result.symmetric();
        ensures (\forall int i, j; 0 <= i < a.size && 0 <= j < a.size;
            \result.rowAt(i).at(j) == a.bilinear(map.columnAt(j), map.columnAt(i)));
  @*/
  private Matrix congruent(Matrix map, Matrix transposed) {
    Matrix left = transposed.times(a);
    Matrix pulled = left.times(map);
    /*@ assert Sums.congruence(a, map, transposed, left, pulled); @*/
    return pulled;
  }
}
