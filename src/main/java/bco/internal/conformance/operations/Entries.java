package bco.internal.conformance.operations;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks the single values in a tree of objects, lists, matrices and vectors. */
public final class Entries {
  /** How many significant digits of an expected value are printed. */
  public static final int PRINTED_DIGITS = 32;

  private static final int AGREED_DIGITS = 34;
  private static final Rational NOISE = Rational.parse("1e-52");

  /** One value: {@code trace[2].mu[0]} is a path in the field {@code mu}. */
  public record Entry(String path, String field, Object value) {}

  private Entries() {}

  public static List<Entry> of(Json tree) {
    List<Entry> entries = new ArrayList<>();
    walk(
        tree,
        "",
        "",
        entry -> {
          entries.add(entry);
          return entry.value;
        });
    return entries;
  }

  /** The single value at this path, if there is one. */
  public static Optional<Object> at(Json tree, String path) {
    return of(tree).stream().filter(entry -> entry.path.equals(path)).findFirst().map(Entry::value);
  }

  /** The tree with each exact number replaced, and the rest left alone. */
  public static Json map(Json tree, Function<Rational, Object> change) {
    return (Json)
        walk(tree, "", "", e -> e.value instanceof Rational x ? change.apply(x) : e.value);
  }

  /** The largest absolute value in each field that holds real numbers. */
  public static Map<String, Double> sizes(Json tree) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (Entry entry : of(tree)) {
      if (entry.value instanceof Rational x) {
        sizes.merge(entry.field, Math.abs(x.toDouble()), Math::max);
      }
    }
    return sizes;
  }

  public static double size(Vector v) {
    return v.maxNorm().toDouble();
  }

  public static double size(Matrix m) {
    return IntStream.range(0, m.size()).mapToDouble(i -> size(m.row(i))).max().orElseThrow();
  }

  /** ‖M‖·‖M⁻¹‖. */
  static double condition(Matrix m) {
    return size(m) * size(Definiteness.of(m).inverse());
  }

  /** A size, rounded up to two digits. */
  public static Rational brief(double size) {
    return Rational.of(new BigDecimal(size).round(new MathContext(2, RoundingMode.UP)));
  }

  /** The digits that a computation and a finer one share. Throws if they are too few. */
  public static Json confirmed(Json coarse, Json fine) {
    Iterator<Entry> others = of(coarse).iterator();
    return (Json) walk(fine, "", "", entry -> confirmed(others.next().value, entry));
  }

  private static Object confirmed(Object coarse, Entry fine) {
    if (coarse instanceof Rational a && fine.value instanceof Rational b) {
      if (a.minus(b).abs().timesPowerOfTen(AGREED_DIGITS).isAtMost(b.abs())) {
        return b.round(PRINTED_DIGITS);
      }
      if (a.abs().max(b.abs()).isBelow(NOISE)) {
        return Rational.ZERO;
      }
    } else if (coarse.equals(fine.value)) {
      return coarse;
    }
    throw new IllegalStateException(fine.path + " is " + coarse + " and also " + fine.value);
  }

  private static Object walk(
      @Nullable Object tree, String path, String field, Function<Entry, Object> leaf) {
    if (tree instanceof Json object) {
      Json copy = new Json();
      String prefix = path.isEmpty() ? "" : path + ".";
      object.fields().forEach((name, v) -> copy.put(name, walk(v, prefix + name, name, leaf)));
      return copy;
    }
    if (tree instanceof List<?> list) {
      return items(list.size(), list::get, path, field, leaf);
    }
    if (tree instanceof Vector vector) {
      List<Object> items = items(vector.size(), vector::get, path, field, leaf);
      return items.get(0) instanceof Rational ? Vector.of(items.toArray(new Rational[0])) : items;
    }
    if (tree instanceof Matrix matrix) {
      List<Object> rows = items(matrix.size(), matrix::row, path, field, leaf);
      return rows.get(0) instanceof Vector ? Matrix.of(rows.toArray(new Vector[0])) : rows;
    }
    return leaf.apply(new Entry(path, field, Objects.requireNonNull(tree)));
  }

  private static List<Object> items(
      int count,
      IntFunction<Object> item,
      String path,
      String field,
      Function<Entry, Object> leaf) {
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(walk(item.apply(i), path + "[" + i + "]", field, leaf));
    }
    return items;
  }
}
