package bco.internal.exact;

/** The inequalities behind the enclosures of {@link Elementary}. */
final class ElementaryLemmas {
  private ElementaryLemmas() {}

  /*@ private normal_behavior
        requires 0 <= 2 * s <= 1 && 1 - s <= y <= 1 + s;
        ensures \result && (1 - s) * (1 - s) * y <= 1 && 1 <= (1 + s) * (1 + s) * y;
      private static model heap_free helper boolean nearOne(\real y, \real s) {
        return true;
      }
  @*/

  /*@ normal_behavior
        requires e == (x * (c * c) < 1 ? 1 - x * (c * c) : x * (c * c) - 1);
        requires e * (c < 0 ? -c : c) <= r && 2 * r < c;
        ensures \result && 0 <= r < c;
        ensures (c - r) * (c - r) * x <= 1 && 1 <= (c + r) * (c + r) * x;
      static model heap_free helper boolean inverseRootNear(\real x, \real c, \real e, \real r) {
        assert 0 <= r < c;
        \real s = r / c;
        assert r == s * c && e <= s && 2 * s < 1;
        assert nearOne(x * (c * c), s);
        assert (c - r) * (c - r) * x == (1 - s) * (1 - s) * (x * (c * c));
        assert (c + r) * (c + r) * x == (1 + s) * (1 + s) * (x * (c * c));
        return true;
      }
  @*/

  /*@ normal_behavior
        ensures \result && (r >= 0 && r * r == x ==> r == Reals.sqrt(x));
      static model heap_free helper boolean rootIsUnique(\real x, \real r) {
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires r > 0 && 0 < l <= u && l * l * (r * r) <= 1 && 1 <= u * u * (r * r);
        ensures \result && l * (r * r) <= r && r <= u * (r * r);
      private static model heap_free helper boolean between(\real r, \real l, \real u) {
        assert l * r <= 1 && 1 <= u * r;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires x > 0 && 0 < l <= u && l * l * x <= 1 && 1 <= u * u * x;
        ensures \result && l * x <= Reals.sqrt(x) <= u * x;
      static model heap_free helper boolean rootFromInverse(\real x, \real l, \real u) {
        assert between(Reals.sqrt(x), l, u);
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires 0 < l <= y && y * z == 1 && w * l == 1;
        ensures \result && z <= w;
      private static model heap_free helper
      boolean inverseFalls(\real y, \real z, \real l, \real w) {
        return true;
      }
  @*/

  /*@ normal_behavior
        requires x > 0 && 0 < l <= Reals.exp(-c) * x <= u && inverse * l == 1;
        ensures \result && c + 1 - inverse <= Reals.log(x) <= c + u - 1;
      static model heap_free helper
      boolean logNear(\real x, \real c, \real l, \real u, \real inverse) {
        \real t = -c + Reals.log(x);
        assert Reals.expSum(-c, Reals.log(x)) && Reals.expSum(t, -t);
        assert inverseFalls(Reals.exp(t), Reals.exp(-t), l, inverse);
        return true;
      }
  @*/
}
