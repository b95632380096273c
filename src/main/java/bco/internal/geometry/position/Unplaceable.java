package bco.internal.geometry.position;

import bco.internal.geometry.containment.Cone;

/** A set that is no convex body, or one beyond the limits. The message is for the user. */
public final class Unplaceable extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  Unplaceable(String message) {
    super(message);
  }

  public static Unplaceable empty(String why) {
    return new Unplaceable("the set is empty: " + why);
  }

  public static Unplaceable unbounded(String why) {
    return new Unplaceable("the set is unbounded: " + why);
  }

  public static Unplaceable flat(String why) {
    return new Unplaceable("the set is flat, with no interior: " + why);
  }

  static Unplaceable tooManyFaces() {
    return new Unplaceable(
        "the polytope is beyond the limits: listing its vertices and facets takes more than "
            + Cone.MOST_RAYS
            + " of either, or too many steps");
  }
}
