package bco.internal.algorithm;

/*@ model import bco.internal.exact.Matrix;
model import bco.internal.exact.Quadratic;
model import bco.internal.exact.Rational;
model import bco.internal.exact.Vector;
model import bco.internal.optimise.check.Forms; @*/

/**
 * Lemma 12 in every dimension, as programs that call {@link Bonus} itself and are proved to return
 * true. The spread starts at 0, and by lemma12SpreadGrows it never falls.
 */
public final class BonusLemmas {
  private BonusLemmas() {}

  /*@ public behavior
        requires p.symmetric() && p.semidefinite() && bonuses.spread.value >= 0;
        requires p.size == bonuses.centre.size && mean.size == bonuses.centre.size;
        requires bonuses.count < Integer.MAX_VALUE;
        ensures \result;
      public static model pure boolean lemma12SpreadGrows(Bonus bonuses, Vector mean, Matrix p) {
        Quadratic sum = bonuses.sum();
        Bonus next = bonuses.with(mean, p);
        assert CentreLemmas.aboutCentre(sum, bonuses.centre, next.centre);
        assert Forms.positive(p, next.centre, mean);
        return next.spread.value >= bonuses.spread.value;
      }
  @*/

  // After a bonus of the third case, every round is of the first.
  /*@ public behavior
        requires p.symmetric() && p.semidefinite() && bonuses.spread.value >= 0;
        requires p.size == bonuses.centre.size && mean.size == bonuses.centre.size;
        requires bonuses.count < Integer.MAX_VALUE && fmax.value > 0;
        ensures \result;
      public static model pure
      boolean lemma12ThirdCaseIsLast(Bonus bonuses, Vector mean, Matrix p, Rational fmax) {
        Quadratic sum = bonuses.sum();
        if (bonuses.caseOf(mean, p, fmax) != BonusCase.MOVED) {
          return true;
        }
        Bonus next = bonuses.with(mean, p);
        assert CentreLemmas.nearBoth(sum, bonuses.centre, p, mean, next.centre);
        return 24 * next.spread.value >= fmax.value;
      }
  @*/

  // If the round takes no bonus, the earlier ones sum to at most −γF/24 at each x outside its focus
  // ellipsoid. If it takes one, that alone is at most −γF there.
  /*@ public behavior
        requires p.symmetric() && p.semidefinite() && bonuses.spread.value >= 0;
        requires p.size == bonuses.centre.size && mean.size == bonuses.centre.size;
        requires x.size == mean.size && Forms.distance(p, x, mean) >= fmax.value && fmax.value > 0;
        ensures \result;
      public static model pure
      boolean lemma12Magnitude(Bonus bonuses, Vector mean, Matrix p, Rational fmax, Vector x) {
        Quadratic sum = bonuses.sum();
        BonusCase found = bonuses.caseOf(mean, p, fmax);
        assert CentreLemmas.aboutCentre(sum, bonuses.centre, x);
        assert found == BonusCase.COVERED ==>
            CentreLemmas.nearBoth(sum, bonuses.centre, p, mean, x);
        return found.takesBonus() || 24 * sum.at(x) >= fmax.value;
      }
  @*/
}
