package bco.internal.algorithm;

/*@ model import bco.internal.exact.Reals; @*/

/**
 * Lemmas 3, 4 and 22, about the functions by which {@link Extension} is specified. They are for
 * every dimension: p stands for an overshoot π₊(x), l for the loss at x/π₊(x), and the premises say
 * which facts of the gauge and the loss are used.
 */
public final class ExtensionLemmas {
  private ExtensionLemmas() {}

  // v.
  /*@ public normal_behavior
        requires eps > 0;
        ensures \result == (p - 1) / eps;
      public static model heap_free helper \real nudge(\real eps, \real p);
  @*/

  // e.
  /*@ public normal_behavior
        requires eps > 0;
        ensures \result == p * l + nudge(eps, p);
      public static model heap_free helper \real extended(\real eps, \real p, \real l);
  @*/

  // f.
  /*@ public normal_behavior
        requires eps > 0;
        ensures \result == p * l + 2 * nudge(eps, p);
      public static model heap_free helper \real nudged(\real eps, \real p, \real l);
  @*/

  // Lemma 3, for gauges gx and gy of K. They differ by at most the distance, since B(1) is in K.
  // Those of K_ε are sx and sy.
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && (1 - eps) * sx == gx && (1 - eps) * sy == gy;
        requires Reals.abs(gx - gy) <= distance;
        ensures \result && Reals.abs(Reals.max(1, sx) - Reals.max(1, sy)) <= 2 * distance;
      public static model heap_free helper
      boolean lemma3Lipschitz(\real eps, \real gx, \real gy, \real sx, \real sy, \real distance) {
        assert (1 - eps) * (sx - sy) == gx - gy;
        return true;
      }
  @*/

  // Lemma 4(a) and (d).
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && p >= 1 && 0 <= l <= 1;
        ensures \result && (p == 1 ==> extended(eps, p, l) == l && nudged(eps, p, l) == l);
        ensures nudge(eps, p) <= extended(eps, p, l) <= 1 + (1 + 1 / eps) * (p - 1);
      public static model heap_free helper boolean lemma4Bounds(\real eps, \real p, \real l) {
        return true;
      }
  @*/

  // Lemma 4(c). Along a ray outside K_ε the overshoot grows from p to q, and the action stays.
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && 1 <= p <= q && l >= 0;
        ensures \result && l <= extended(eps, p, l) <= extended(eps, q, l);
      public static model heap_free helper
      boolean lemma4Rays(\real eps, \real p, \real q, \real l) {
        assert nudge(eps, p) * eps == p - 1 && nudge(eps, q) * eps == q - 1;
        assert 0 <= nudge(eps, p) <= nudge(eps, q);
        return true;
      }
  @*/

  // The key step of Lemma 4(b): dividing z by q, more than its overshoot p, cannot lower the
  // formula for e. The loss is lp at z/p and lq at z/q. It is convex, and at most 1 at z/((1 −
  // ε)p), which is in K; z/p lies between that point and z/q.
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && 1 <= p <= q && lp >= 0;
        requires (q - p + eps * p) * lp <= (q - p) * (1 - eps) + eps * q * lq;
        ensures \result && extended(eps, p, lp) <= extended(eps, q, lq);
      public static model heap_free helper
      boolean lemma4Slope(\real eps, \real p, \real q, \real lp, \real lq) {
        assert (q - p) * lp >= 0 && (q - p) * eps >= 0;
        assert eps * (p * lp - q * lq) <= q - p;
        assert eps * (nudge(eps, q) - nudge(eps, p)) == q - p;
        return true;
      }
  @*/

  // Lemma 4(b), at z = tx + (1 − t)y, for e and for f. The overshoot is convex, so q ≥ pz. The
  // point z/q lies between the actions of x and y, where the loss is convex. The last premise is
  // that of lemma4Slope.
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && 0 <= t <= 1 && lz >= 0;
        requires q == t * px + (1 - t) * py && 1 <= pz <= q;
        requires q * lq <= t * (px * lx) + (1 - t) * (py * ly);
        requires (q - pz + eps * pz) * lz <= (q - pz) * (1 - eps) + eps * q * lq;
        ensures \result && extended(eps, pz, lz) <=
            t * extended(eps, px, lx) + (1 - t) * extended(eps, py, ly);
        ensures nudged(eps, pz, lz) <= t * nudged(eps, px, lx) + (1 - t) * nudged(eps, py, ly);
      public static model heap_free helper
      boolean lemma4Convexity(\real eps, \real t, \real px, \real lx, \real py, \real ly,
            \real pz, \real lz, \real q, \real lq) {
        assert lemma4Slope(eps, pz, q, lz, lq);
        assert nudgeIsAffine(eps, t, px, py, q) && nudgeGrows(eps, pz, q);
        return true;
      }
  @*/

  // Lemma 22, between points x and y at a distance. The overshoot obeys Lemma 3. Their actions are
  // `apart`, and y's has norm at most 2(d + 1): the third premise is the triangle inequality for
  // px(A_x − A_y) = x − y + (py − px)A_y. The loss is 1/ε-Lipschitz on K_ε.
  /*@ public normal_behavior
        requires 0 < 2 * eps < 1 && d >= 1 && px >= 1 && 0 <= ly <= 1;
        requires -2 * distance <= px - py <= 2 * distance;
        requires px * apart <= distance + 2 * distance * 2 * (d + 1);
        requires eps * (lx - ly) <= apart;
        ensures \result && eps * (nudged(eps, px, lx) - nudged(eps, py, ly)) <= 15 * d * distance;
      public static model heap_free helper
      boolean lemma22Lipschitz(\real eps, \real d, \real px, \real lx, \real py, \real ly,
            \real distance, \real apart) {
        assert nudgedDifference(eps, px, lx, py, ly);
        assert scaledOrder(px, eps * (lx - ly), apart) && scaledOrder(distance, 1, d);
        assert scaledOrder(eps * ly, px - py, 2 * distance);
        assert scaledOrder(distance, 2 * eps * ly, 1);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires eps > 0;
        ensures \result && eps * (nudged(eps, p, k) - nudged(eps, q, l)) ==
            p * (eps * (k - l)) + (eps * l + 2) * (p - q);
      public static model heap_free helper
      boolean nudgedDifference(\real eps, \real p, \real k, \real q, \real l) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires factor >= 0 && a <= b;
        ensures \result && factor * a <= factor * b;
      public static model heap_free helper boolean scaledOrder(\real factor, \real a, \real b) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires eps > 0 && q == t * px + (1 - t) * py;
        ensures \result && nudge(eps, q) == t * nudge(eps, px) + (1 - t) * nudge(eps, py);
      public static model heap_free helper
      boolean nudgeIsAffine(\real eps, \real t, \real px, \real py, \real q) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires eps > 0 && p <= q;
        ensures \result && nudge(eps, p) <= nudge(eps, q);
      public static model heap_free helper boolean nudgeGrows(\real eps, \real p, \real q) {
        return true;
      }
  @*/
}
