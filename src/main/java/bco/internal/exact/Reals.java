package bco.internal.exact;

/**
 * Real functions for use in contracts. Their defining laws are axioms. A law is a predicate that is
 * always true: a proof that needs it asserts it, at the arguments it needs.
 */
public final class Reals {
  private Reals() {}

  /*@ public normal_behavior ensures \result == (x < 0 ? -x : x);
      public static model heap_free helper \real abs(\real x);
  @*/

  /*@ public normal_behavior ensures \result == (x < y ? x : y);
      public static model heap_free helper \real min(\real x, \real y);
  @*/

  /*@ public normal_behavior ensures \result == (x < y ? y : x);
      public static model heap_free helper \real max(\real x, \real y);
  @*/

  /*@ public normal_behavior ensures \result == (n <= 0 ? 1 : power(x, n - 1) * x);
      public static model heap_free helper \real power(\real x, \bigint n);
  @*/

  /*@ // trusted: Reals.tenTo(n) is 10^n, so positive, 1 at 0, and at most 1/10 below 0.
      public normal_behavior
        ensures \result > 0 && (n == 0 ==> \result == 1) && (n < 0 ==> 10 * \result <= 1);
        ensures n == -1 ==> 10 * \result == 1;
      public static model heap_free helper \real tenTo(\bigint n);
  @*/

  /*@ // trusted: Reals.tenToSum is the law 10^(m + n) = 10^m 10^n.
      public normal_behavior ensures \result && tenTo(m + n) == tenTo(m) * tenTo(n);
      public static model heap_free helper boolean tenToSum(\bigint m, \bigint n);
  @*/

  /*@ // trusted: Reals.exp is the exponential, so 1 at 0, positive and at least 1 + x.
      public normal_behavior ensures \result > 0 && \result >= 1 + x && (x == 0 ==> \result == 1);
      public static model heap_free helper \real exp(\real x);
  @*/

  /*@ // trusted: Reals.expSum is the law exp(x + y) = exp(x) exp(y).
      public normal_behavior ensures \result && exp(x + y) == exp(x) * exp(y);
      public static model heap_free helper boolean expSum(\real x, \real y);
  @*/

  /*@ // trusted: Reals.log is the inverse of exp.
      public normal_behavior ensures x > 0 ==> exp(\result) == x;
      public static model heap_free helper \real log(\real x);
  @*/

  /*@ // trusted: Reals.sqrt is the root that is not negative.
      public normal_behavior ensures \result >= 0 && (x >= 0 ==> \result * \result == x);
      public static model heap_free helper \real sqrt(\real x);
  @*/

  /*@ public normal_behavior
        ensures \result && (x < y ==> exp(x) < exp(y)) && (x == y ==> exp(x) == exp(y));
      public static model heap_free helper boolean expIncreases(\real x, \real y) {
        assert expSum(x, y - x);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires 0 <= a <= b && 0 <= c <= d;
        ensures \result && 0 <= a * c <= b * d;
      public static model heap_free helper boolean productGrows(\real a, \real b, \real c, \real d) {
        assert a * c <= b * c;
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && a * (s + x * w) + b * (t + y * w) == a * s + b * t + (a * x + b * y) * w;
      public static model heap_free helper
      boolean linearStep(\real a, \real b, \real s, \real t, \real x, \real y, \real w) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && u * (s + m * v) + v * t == u * s + v * (t + m * u);
      public static model heap_free helper
      boolean exchangeStep(\real u, \real v, \real m, \real s, \real t) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && a * (a * p + b * q) + b * (a * q + b * r)
            == a * a * p + 2 * a * b * q + b * b * r;
      public static model heap_free helper
      boolean squareExpands(\real a, \real b, \real p, \real q, \real r) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && (w >= 0 ==> c * c * w >= 0) && (w > 0 && c != 0 ==> c * c * w > 0);
      public static model heap_free helper boolean weightedSquare(\real c, \real w) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && (c != 0 && c * x == c * y ==> x == y);
      public static model heap_free helper boolean cancels(\real c, \real x, \real y) {
        return true;
      }
  @*/
}
