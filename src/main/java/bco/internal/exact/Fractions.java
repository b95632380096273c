package bco.internal.exact;

/**
 * The rules for quotients, as lemmas. Rational's proofs see a quotient only through these, which
 * spares the solver all nonlinear arithmetic there.
 */
final class Fractions {
  private Fractions() {}

  /*@ normal_behavior ensures true;
      static model heap_free helper \real over(\real a, \real b);
  @*/

  /*@ // trusted: Fractions.over(a, b) is a/b.
      normal_behavior ensures \result && (b != 0 ==> over(a, b) * b == a);
      static model heap_free helper boolean defined(\real a, \real b);
  @*/

  /*@ normal_behavior
        requires b > 0;
        ensures \result && (over(a, b) > 0 <==> a > 0) && (over(a, b) < 0 <==> a < 0);
        ensures over(a, 1) == a && over(-a, b) == -over(a, b);
      static model heap_free helper boolean basics(\real a, \real b) {
        assert defined(a, b) && defined(a, 1) && defined(-a, b);
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0;
        ensures \result && over(a + c, b) == over(a, b) + over(c, b);
      static model heap_free helper boolean sharedSum(\real a, \real c, \real b) {
        assert defined(a, b) && defined(c, b) && defined(a + c, b);
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0 && d > 0;
        ensures \result && b * d > 0 && over(a * c, b * d) == over(a, b) * over(c, d);
      static model heap_free helper boolean product(\real a, \real b, \real c, \real d) {
        assert defined(a, b) && defined(c, d) && defined(a * c, b * d);
        assert over(a, b) * over(c, d) * (b * d) == a * c;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b != 0 && k != 0;
        ensures \result && over(a * k, b * k) == over(a, b);
      static model heap_free helper boolean expanded(\real a, \real b, \real k) {
        assert defined(a, b) && defined(a * k, b * k);
        assert over(a, b) * (b * k) == a * k;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0 && d > 0;
        ensures \result && b * d > 0 && over(a * d + c * b, b * d) == over(a, b) + over(c, d);
      static model heap_free helper boolean sum(\real a, \real b, \real c, \real d) {
        assert expanded(a, b, d) && expanded(c, d, b) && sharedSum(a * d, c * b, b * d);
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0 && d > 0;
        ensures \result && (a * d < c * b <==> over(a, b) < over(c, d));
        ensures a * d > c * b <==> over(a, b) > over(c, d);
      static model heap_free helper boolean order(\real a, \real b, \real c, \real d) {
        assert basics(c, d) && sum(a, b, -c, d) && basics(a * d + -c * b, b * d);
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0 && c != 0 && d > 0;
        ensures \result && (c > 0 ? b * c > 0 : b * c < 0);
        ensures over(a * d, b * c) * over(c, d) == over(a, b);
        ensures over(-(a * d), -(b * c)) == over(a * d, b * c);
      static model heap_free helper boolean quotient(\real a, \real b, \real c, \real d) {
        assert defined(a, b) && defined(c, d) && defined(a * d, b * c) && expanded(a * d, b * c, -1);
        assert over(a * d, b * c) * over(c, d) * b * d == a * d;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires b > 0 && n * b <= a < (n + 1) * b;
        ensures \result && n <= over(a, b) < n + 1;
      static model heap_free helper boolean floor(\real a, \real b, \real n) {
        assert defined(a, b);
        return true;
      }
  @*/
}
