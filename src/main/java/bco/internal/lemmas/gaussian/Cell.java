package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A cube in whitened coordinates, and what the values of a convex g at its corners and its centre
 * say about integrals over it.
 *
 * <p>Let I be the multilinear interpolant of the corners, and let 2·sag_i be at most the second
 * derivative of g in t_i. Then u = I − Σ sag_i·(1 − t_i²) − g is concave along each axis and 0 at
 * the corners. So u ≥ 0, and its mean over the cube is between 2^−d and 1 times its value at the
 * centre.
 */
final class Cell {
  private final Span[] spans;

  /** Bit i of an index says whether the corner is at the right end of span i. */
  private final Range[] corners;

  private final Range centre;
  private final double[] sags;
  private final boolean bent;

  /** The mean of u. */
  private final Range shortfall;

  private final double error;

  private Cell(Span[] spans, Range[] corners, Range centre, double[] sags, boolean bent) {
    this.spans = spans;
    this.corners = corners;
    this.centre = centre;
    this.sags = sags;
    this.bent = bent;
    Range rise = centre.negate();
    for (Range corner : corners) {
      rise = rise.plus(corner.times(1.0 / corners.length));
    }
    double peak = 1;
    for (int i = 0; i < spans.length; i++) {
      rise = rise.minus(Range.of(sags[i]));
      peak *= spans[i].peak();
    }
    if (rise.upper() < 0) {
      throw new IllegalStateException("an integrand is not convex; is the loss in [0, 1]?");
    }
    shortfall = Range.of(Math.max(0, Math.nextDown(rise.lower() / corners.length)), rise.upper());
    error = Math.max(0, rise.lower()) * peak;
  }

  /** The cube with this span on every axis. */
  static Cell whole(Span span, int dimension, Function<Jet[], Jet> g) {
    Span[] spans = new Span[dimension];
    Arrays.fill(spans, span);
    Range[] corners = Ranges.vector(1 << dimension, c -> value(g, spans, i -> 2 * bit(c, i) - 1));
    return new Cell(spans, corners, value(g, spans, i -> 0), new double[dimension], false);
  }

  /** Roughly how much narrower the integrals can get. Rounding errors do not count. */
  double error() {
    return error;
  }

  /** Cells that replace this one: first itself with its own sags, and then its 2^d parts. */
  List<Cell> refined(Function<Jet[], Jet> g) {
    return bent ? parts(g) : List.of(withSags(g));
  }

  /** The integral of g·Π_i He_(k_i)(w_i)·φ(w_i) over the cube. */
  Range integral(int[] kernels) {
    // One axis at a time, each pair of corners is integrated into one.
    Range[] folded = corners.clone();
    Range mass = Range.ONE;
    Range arches = Range.ZERO;
    Range unknown = shortfall;
    for (int i = 0; i < spans.length; i++) {
      Span.Weights weights = spans[i].weights(kernels[i]);
      for (int c = 0; c < corners.length >> (i + 1); c++) {
        folded[c] =
            folded[2 * c].times(weights.left()).plus(folded[2 * c + 1].times(weights.right()));
      }
      Range arch = Ranges.product(Ranges.product(Range.of(sags[i]), weights.arch()), mass);
      arches = Ranges.sum(Ranges.product(arches, weights.mass()), arch);
      mass = mass.times(weights.mass());
      unknown = unknown.times(weights.extent());
    }
    return folded[0].minus(arches).minus(unknown);
  }

  /** A kink of a convex function only adds curvature, so the jets' bound holds across it. */
  private Cell withSags(Function<Jet[], Jet> g) {
    Range[] box = Ranges.vector(spans.length, i -> spans[i].at(-1).hull(spans[i].at(1)));
    double[] better = new double[spans.length];
    for (int i = 0; i < spans.length; i++) {
      Range[] axis = RangeMatrix.scalar(spans.length, Range.of(spans[i].radius())).row(i);
      better[i] = Math.max(sags[i], g.apply(Jet.along(box, axis)).bend().times(0.5).lower());
    }
    return new Cell(spans, corners, centre, better, true);
  }

  private List<Cell> parts(Function<Jet[], Jet> g) {
    // Corner c of part p lies at t_i = p_i + c_i − 1, which p & c and p | c identify.
    int count = corners.length;
    Range[][] grid = new Range[count][count];
    for (int c = 0; c < count; c++) {
      grid[c][c] = corners[c];
    }
    grid[0][count - 1] = centre;
    List<List<Span>> halves = Arrays.stream(spans).map(Span::halves).toList();
    double[] inherited = Arrays.stream(sags).map(s -> Math.max(0, Math.nextDown(s / 4))).toArray();
    List<Cell> parts = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int p = index;
      Span[] part = new Span[spans.length];
      Arrays.setAll(part, i -> halves.get(i).get(bit(p, i)));
      IntFunction<Range> corner =
          c -> {
            if (grid[p & c][p | c] == null) {
              grid[p & c][p | c] = value(g, part, i -> 2 * bit(c, i) - 1);
            }
            return grid[p & c][p | c];
          };
      parts.add(
          new Cell(part, Ranges.vector(count, corner), value(g, part, i -> 0), inherited, false));
    }
    return parts;
  }

  private static Range value(Function<Jet[], Jet> g, Span[] spans, IntUnaryOperator t) {
    return g.apply(Jet.over(Ranges.vector(spans.length, i -> spans[i].at(t.applyAsInt(i)))))
        .value();
  }

  private static int bit(int index, int axis) {
    return (index >> axis) & 1;
  }
}
