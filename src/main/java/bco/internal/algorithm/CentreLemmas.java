package bco.internal.algorithm;

/*@ model import bco.internal.exact.Matrix;
model import bco.internal.exact.Quadratic;
model import bco.internal.exact.Sums;
model import bco.internal.exact.Vector;
model import bco.internal.optimise.check.Forms; @*/

/** What {@link Bonus} needs to know of a sum of squared distances and its minimiser. */
public final class CentreLemmas {
  private CentreLemmas() {}

  // The sum is convex, and its gradient is 0 at z.
  /*@ public normal_behavior
        ensures \result <==> z.size == sum.b.size && z.size == sum.a.size && sum.a.symmetric() &&
            sum.a.semidefinite() && (\forall int i; 0 <= i < z.size;
            2 * sum.a.rowAt(i).inner(z) + sum.b.at(i) == 0);
      public static model heap_free helper boolean isCentre(Quadratic sum, Vector z);
  @*/

  /*@ public normal_behavior
        requires isCentre(sum, z) && y.size == z.size;
        ensures \result && sum.at(y) == sum.at(z) + Forms.distance(sum.a, y, z) &&
            sum.at(y) >= sum.at(z);
      public static model heap_free helper boolean aboutCentre(Quadratic sum, Vector z, Vector y) {
        Vector g = sum.gradientAt(z);
        assert Forms.expansion(sum, g, z, y) && Forms.positive(sum.a, y, z);
        assert Sums.innerSingle(g, y, -1) && Sums.innerSingle(g, z, -1);
        return true;
      }
  @*/

  // If P ⪯ S, no y is near both the centre and the mean.
  /*@ public normal_behavior
        requires isCentre(sum, z) && p.symmetric() && p.semidefinite() && Forms.isBelow(p, sum.a);
        requires p.size == z.size && mean.size == z.size && y.size == z.size;
        ensures \result && Forms.distance(p, mean, z) <=
            2 * (sum.at(y) - sum.at(z) + Forms.distance(p, y, mean));
        ensures Forms.distance(p, y, mean) <=
            2 * (sum.at(y) - sum.at(z) + Forms.distance(p, mean, z));
      public static model heap_free helper
      boolean nearBoth(Quadratic sum, Vector z, Matrix p, Vector mean, Vector y) {
        assert aboutCentre(sum, z, y) && Forms.ordered(p, sum.a, y, z);
        assert Forms.triangle(p, mean, y, z) && Forms.triangle(p, y, z, mean);
        assert Forms.swapped(p, y, z) && Forms.swapped(p, mean, z);
        return true;
      }
  @*/

  // larger = sum + ‖· − mean‖²_P, by its coefficients.
  /*@ public normal_behavior
        ensures \result <==> larger.c.value == sum.c.value + p.bilinear(mean, mean) &&
            (\forall int i; 0 <= i < p.size;
            larger.b.at(i) == sum.b.at(i) - 2 * p.rowAt(i).inner(mean)) &&
            (\forall int i, j; 0 <= i < p.size && 0 <= j < p.size;
            larger.a.rowAt(i).at(j) == sum.a.rowAt(i).at(j) + p.rowAt(i).at(j));
      public static model heap_free helper boolean adds(Quadratic larger, Quadratic sum, Matrix p,
          Vector mean);
  @*/

  /*@ public normal_behavior
        requires adds(larger, sum, p, mean) && mean.size == p.size && y.size == p.size;
        requires larger.a.size == p.size && larger.b.size == p.size;
        requires sum.a.size == p.size && sum.b.size == p.size;
        ensures \result && larger.at(y) == sum.at(y) + Forms.distance(p, y, mean);
      public static model heap_free helper
      boolean addsAt(Quadratic larger, Quadratic sum, Matrix p, Vector mean, Vector y) {
        Vector w = p.times(mean);
        assert Sums.matrixLinear(larger.a, 1, sum.a, 1, p, y, y);
        assert Sums.innerLinear(larger.b, 1, sum.b, -2, w, y);
        assert Sums.bilinearIsInner(p, y, mean, w) && Sums.innerSymmetric(w, y);
        return true;
      }
  @*/

  // With no bonus, every point is a centre.
  /*@ public normal_behavior
        requires sum.a.zero() && sum.a.symmetric() && sum.a.size == z.size && sum.b.size == z.size;
        requires (\forall int i; 0 <= i < z.size; z.at(i) == 0 && sum.b.at(i) == 0);
        ensures \result && isCentre(sum, z) && sum.at(z) == sum.c.value;
      public static model heap_free helper boolean noBonus(Quadratic sum, Vector z) {
        assert (\forall Vector v; v != null && v.size == z.size; Sums.zeroMatrix(sum.a, v, v));
        assert Sums.zeroMatrix(sum.a, z, z) && Sums.innerSingle(sum.b, z, -1);
        return true;
      }
  @*/
}
