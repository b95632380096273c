package bco.internal.algorithm;

/*@ model import bco.internal.exact.Reals; @*/

/**
 * Lemma 8, about the recurrence by which {@link Potential#updated} is specified. The recurrence is
 * linear, so a number here may be an entry of a matrix or its quadratic form along any direction.
 */
public final class PrecisionLemmas {
  private PrecisionLemmas() {}

  // P_{t+1}, from P_t, H_t, η and γ_t.
  /*@ public normal_behavior
        ensures \result == (1 - 2 * gamma) * p + eta * h / 2;
      public static model heap_free helper \real next(\real p, \real h, \real eta, \real gamma);
  @*/

  // One round keeps the closed form w(prior + η·sum/2), where sum adds up the shares H_u/w_u.
  // Section 6 prints η for η/2.
  /*@ public normal_behavior
        requires share * ((1 - 2 * gamma) * w) == h;
        ensures \result && next(w * (prior + eta * sum / 2), h, eta, gamma) ==
            (1 - 2 * gamma) * w * (prior + eta * (sum + share) / 2);
      public static model heap_free helper
      boolean lemma8ClosedForm(\real prior, \real eta, \real gamma, \real h, \real w, \real sum,
            \real share) {
        return true;
      }
  @*/

  // While the sandwich holds, an earlier precision p is at most 3 times a later mean precision. The
  // mean precisions are ws·early and wt·(early + later).
  /*@ public normal_behavior
        requires 1 <= 2 * wt && ws <= 1 && early >= 0 && later >= 0 && 2 * p <= 3 * (ws * early);
        ensures \result && p <= 3 * (wt * (early + later));
      public static model heap_free helper
      boolean lemma8Comparison(\real p, \real ws, \real wt, \real early, \real later) {
        assert ws * early <= early;
        assert 2 * (wt * (early + later)) >= early + later;
        return true;
      }
  @*/

  // The step that preserves the sandwich. p and mean are the closed forms for H and for its
  // expectation. The last premise is the concentration bound, which is not proved here.
  /*@ public normal_behavior
        requires 0 <= w <= 1;
        requires p == w * (prior + eta * sum / 2) && mean == w * (prior + eta * meanSum / 2);
        requires Reals.abs(eta * (sum - meanSum)) <= mean;
        ensures \result && mean <= 2 * p <= 3 * mean;
      public static model heap_free helper
      boolean lemma8Sandwich(\real prior, \real eta, \real w, \real sum, \real meanSum, \real p,
            \real mean) {
        assert 2 * (p - mean) == w * (eta * (sum - meanSum));
        assert Reals.abs(w * (eta * (sum - meanSum))) <= mean;
        return true;
      }
  @*/
}
