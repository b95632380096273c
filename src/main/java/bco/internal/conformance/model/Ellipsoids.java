package bco.internal.conformance.model;

import java.util.List;

/** The focus ellipsoids of a stretch. */
public interface Ellipsoids {
  Ellipsoids NONE = of(List.of());

  /** At least those that do not contain the ball of this radius about the point. */
  List<Constraint> near(double[] point, double margin);

  /** The newest alone, or none if there is none. */
  Ellipsoids latest();

  /** From a short list, oldest first. */
  static Ellipsoids of(List<Constraint> all) {
    return new Ellipsoids() {
      @Override
      public List<Constraint> near(double[] point, double margin) {
        return all;
      }

      @Override
      public Ellipsoids latest() {
        return of(all.subList(Math.max(0, all.size() - 1), all.size()));
      }
    };
  }
}
