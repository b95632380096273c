package example;

import static example.Linear.form;
import static example.Linear.minus;
import static example.Linear.plus;
import static example.Linear.times;

import bco.GameRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Step 9. The objective may have several peaks, so many climbs look for a point above −θ. The
 * search is a heuristic: it restarts when it finds none.
 */
record RestartSearch(
    GameRules game, List<Estimate> estimates, Region region, double[] mu, double[][] precision) {
  private static final int RAYS_PER_DIMENSION = 100;
  private static final int CLIMBS_PER_KIND = 8;
  private static final int MOST_STEPS = 200;

  private record Point(double[] at, double value) {}

  boolean findsNoEscape() {
    return !escapesFrom(point(mu))
        && !escapesFromBest(estimates.stream().map(Estimate::peak).map(this::pulledIn))
        && !escapesFromBest(estimates.stream().map(Estimate::mu).map(this::pulledIn))
        && !escapesFromBest(scattered());
  }

  /** Climbs from the highest starts, leaving out those that are next to a higher one. */
  private boolean escapesFromBest(Stream<double[]> starts) {
    double near = 0.01 * Math.min(game.fmax(), 1 / (game.lambda() * game.lambda()));
    List<Point> chosen = new ArrayList<>();
    for (Point start :
        starts.map(this::point).sorted(Comparator.comparingDouble(p -> -p.value)).toList()) {
      if (chosen.size() < CLIMBS_PER_KIND
          && chosen.stream().allMatch(other -> form(precision, minus(other.at, start.at)) > near)) {
        chosen.add(start);
      }
    }
    return chosen.stream().anyMatch(this::escapesFrom);
  }

  /** Projected gradient ascent in the norm of P, with a step length that adapts. */
  private boolean escapesFrom(Point start) {
    double theta = game.restartThreshold();
    Point here = start;
    double stiffness = 1;
    for (int count = 0; count < MOST_STEPS && here.value <= -theta; count++) {
      double[] gradient = gradient(here.at);
      double[] linear = plus(times(-1 / stiffness, gradient), -1, times(precision, here.at));
      Point next = point(region.minimise(precision, linear, here.at));
      double promised = Linear.dot(gradient, minus(next.at, here.at));
      if (promised < 1e-9 * theta) {
        break;
      }
      boolean kept = next.value - here.value > 0.3 * promised;
      stiffness *= kept ? 0.4 : 4;
      here = kept ? next : here;
    }
    return here.value > -theta;
  }

  /** Points on random rays from μ, half of them on the boundary. */
  private Stream<double[]> scattered() {
    Random random = new Random(estimates.size());
    double[][] root = Linear.cholesky(precision);
    return Stream.generate(
            () -> {
              double[] w = random.doubles(mu.length).map(u -> random.nextGaussian()).toArray();
              double[] ray = Linear.backSubstitute(root, w);
              return plus(mu, Math.min(1, 2 * random.nextDouble()) / region.gauge(mu, ray), ray);
            })
        .limit((long) RAYS_PER_DIMENSION * mu.length);
  }

  /** The nearest point of the region, in the norm of P. */
  private double[] pulledIn(double[] z) {
    return region.contains(z) ? z : region.minimise(precision, times(-1, times(precision, z)), mu);
  }

  private Point point(double[] z) {
    double drops = estimates.stream().mapToDouble(estimate -> estimate.drop(z)).sum();
    double penalty = game.restartCoefficient() * form(precision, minus(z, mu));
    return new Point(z, game.eta() * (drops - penalty));
  }

  private double[] gradient(double[] z) {
    double[] sum = times(2 * game.restartCoefficient(), times(precision, minus(z, mu)));
    for (Estimate estimate : estimates) {
      sum = plus(sum, 1, estimate.gradient(z));
    }
    return times(-game.eta(), sum);
  }
}
