package bco.internal.algorithm;

/** The four cases of ♭_t in Algorithm 1, in the order in which they are tried. */
public enum BonusCase {
  /** The earlier bonuses are far enough apart to cover every point. */
  SPREAD,
  /** The precision exceeds the earlier bonuses' sum in some direction. */
  SHARPER,
  /** The mean is far from the earlier bonuses' centre. */
  MOVED,
  /** The earlier bonuses cover this round's ellipsoid. */
  COVERED;

  /*@ public normal_behavior
        ensures \result <==> this == SHARPER || this == MOVED;
        pure
  @*/
  public boolean takesBonus() {
    return this == SHARPER || this == MOVED;
  }
}
