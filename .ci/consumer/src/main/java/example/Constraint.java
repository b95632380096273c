package example;

import static example.Linear.dot;
import static example.Linear.form;
import static example.Linear.minus;
import static example.Linear.plus;
import static example.Linear.times;

/** The points x with ‖x − centre‖²_shape + ⟨normal, x⟩ ≤ level. */
record Constraint(double[][] shape, double[] centre, double[] normal, double level) {
  static Constraint halfSpace(double[] normal, double level) {
    int d = normal.length;
    return new Constraint(new double[d][d], new double[d], normal, level);
  }

  static Constraint ellipsoid(double[][] shape, double[] centre, double level) {
    return new Constraint(shape, centre, new double[centre.length], level);
  }

  /** Positive outside. */
  double excess(double[] x) {
    return form(shape, minus(x, centre)) + dot(normal, x) - level;
  }

  double[] gradient(double[] x) {
    return plus(normal, 2, times(shape, minus(x, centre)));
  }

  /** The smallest s ≥ 0 that has from + direction/s in the set, for a point within it. */
  double gauge(double[] from, double[] direction) {
    double room = Math.max(0, -excess(from));
    double slope = dot(gradient(from), direction);
    double bend = form(shape, direction);
    double root = Math.sqrt(slope * slope + 4 * bend * room);
    if (slope > 0) {
      return (root + slope) / (2 * room);
    }
    return bend > 0 ? 2 * bend / (root - slope) : 0;
  }
}
