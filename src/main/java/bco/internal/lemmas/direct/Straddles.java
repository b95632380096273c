package bco.internal.lemmas.direct;

import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import java.util.stream.DoubleStream;

/** Generates points on both sides of a body's boundary, the same ones on every run. */
final class Straddles {
  /** Three points on nearby rays: the first inside the body, and the others outside. */
  record Straddle(Vector inner, Vector outer, Vector neighbour) {}

  private static final int DIGITS = 12;
  private static final int SCALES = 16;

  private final SplitMix64 stream = SplitMix64.of(0, SplitMix64.Stream.SAMPLING);
  private final Body body;
  private int made;

  Straddles(Body body) {
    this.body = body;
  }

  /** Points whose gauges are about 1 − h and 1 + h, as h cycles from ½ down to 2⁻¹⁶. */
  Straddle next() {
    Rational h = Rational.HALF.pow(1 + made % SCALES);
    made++;
    Vector ray = direction();
    return new Straddle(
        withGauge(ray, Rational.ONE.minus(h)),
        withGauge(ray.plus(direction().times(h)), Rational.ONE.plus(h)),
        withGauge(ray.plus(direction().times(h)), Rational.ONE.plus(h.times(2))));
  }

  private Vector direction() {
    return Vector.ofDoubles(DoubleStream.generate(stream::normal).limit(body.dimension()).toArray())
        .round(DIGITS);
  }

  private Vector withGauge(Vector ray, Rational gauge) {
    Rational now = body.gauge(ray, DIGITS).upper();
    return ray.times(gauge.dividedBy(now)).round(DIGITS);
  }
}
