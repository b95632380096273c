package bco.internal.conformance.vectors;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A case's input, as an operation reads it. In a probe every real number is moved a little as it is
 * read, which shows how sensitive the outputs are.
 */
final class Input {
  private final Json json;
  private final int digits;
  private final SplitMix64 direction;
  private final Rational step;

  private Input(Json json, int digits, SplitMix64 direction, Rational step) {
    this.json = json;
    this.digits = digits;
    this.direction = direction;
    this.step = step;
  }

  static Input exact(Json json, int digits) {
    return probe(json, digits, 0, Rational.ZERO);
  }

  /** Moves by ½ to 1 times the step, relative to each number, vector or matrix. */
  static Input probe(Json json, int digits, long direction, Rational step) {
    return new Input(json, digits, new SplitMix64(direction), step);
  }

  /** The working precision. */
  int digits() {
    return digits;
  }

  Input with(Json changes) {
    return part(new Json().putAll(json).putAll(changes));
  }

  Input with(String name, Object value) {
    return with(Json.of(name, value));
  }

  boolean has(String name) {
    return json.fields().containsKey(name);
  }

  boolean is(String name, Object value) {
    return value.equals(json.fields().get(name));
  }

  /** A field as it was given, unmoved. */
  Object raw(String name) {
    return Objects.requireNonNull(json.fields().get(name), name);
  }

  int integer(String name) {
    return (Integer) raw(name);
  }

  long seed() {
    return Long.parseUnsignedLong((String) raw("seed"));
  }

  Input object(String name) {
    return part((Json) raw(name));
  }

  <T> List<T> list(String name, Class<T> type) {
    return ((List<?>) raw(name)).stream().map(type::cast).toList();
  }

  List<Input> objects(String name) {
    return list(name, Json.class).stream().map(this::part).toList();
  }

  Rational number(String name) {
    return moved((Rational) raw(name));
  }

  Vector vector(String name) {
    return moved((Vector) raw(name));
  }

  /** A symmetric matrix, which stays symmetric. */
  Matrix matrix(String name) {
    Matrix given = (Matrix) raw(name);
    if (step.signum() == 0) {
      return given;
    }
    Vector[] rows = new Vector[given.size()];
    Arrays.setAll(rows, i -> moved(given.row(i), Entries.size(given)));
    return Matrix.of(rows).symmetricPart();
  }

  /** Throws {@link Unfit} if a probe has pushed an ill-conditioned precision out of the cone. */
  Matrix precision() {
    Matrix precision = matrix("precision");
    Unfit.unless(Definiteness.of(precision).isPositiveDefinite(), "a precision is not definite");
    return precision;
  }

  Body body() {
    Input body = object("body");
    if (body.is("type", "polytope")) {
      Vector[] normals =
          body.list("a", Vector.class).stream().map(this::moved).toArray(Vector[]::new);
      return new Polytope(normals, body.vector("b"));
    }
    Matrix q = body.matrix("q");
    return Ellipsoid.of(q, body.has("centre") ? body.vector("centre") : Vector.zero(q.size()));
  }

  Setting setting() {
    return (Setting) raw("setting");
  }

  Configuration configuration() {
    Input given = object("tuning");
    Tuning tuning =
        new Tuning(
            given.number("eta"),
            given.number("lambda"),
            given.number("sigma2"),
            given.number("epsilon"),
            given.number("gamma"),
            given.number("fmax"));
    RestartRule rule =
        has("restart")
            ? RestartRule.convexified(
                object("restart").number("coefficient"), object("restart").number("threshold"))
            : RestartRule.printed(tuning);
    return new Configuration(setting(), body(), tuning, !is("focus", false), rule);
  }

  /** The estimate that this object's mu, precision, x and y give. */
  SurrogateEstimate estimate(Rational lambda) {
    return new SurrogateEstimate(vector("mu"), precision(), vector("x"), number("y"), lambda);
  }

  /** The bonuses listed under {@code bonuses}. */
  Bonus bonuses() {
    Bonus bonuses = Bonus.none(integer("dimension"));
    for (Input pair : objects("bonuses")) {
      bonuses = bonuses.with(pair.vector("mu"), pair.precision());
    }
    return bonuses;
  }

  Rational moved(Rational x) {
    return step.signum() == 0 ? x : x.plus(x.times(noise()));
  }

  /** The vector with each entry moved relative to this size. */
  Vector moved(Vector v, double size) {
    if (step.signum() == 0) {
      return v;
    }
    Rational unit = Entries.brief(size);
    Rational[] entries = new Rational[v.size()];
    Arrays.setAll(entries, i -> v.get(i).plus(unit.times(noise())));
    return Vector.of(entries);
  }

  private Vector moved(Vector v) {
    return moved(v, Entries.size(v));
  }

  private Rational noise() {
    long draw = (long) (1000 * direction.uniform());
    return step.times(draw < 500 ? draw - 1000 : draw).timesPowerOfTen(-3);
  }

  private Input part(Json other) {
    return new Input(other, digits, direction, step);
  }
}
