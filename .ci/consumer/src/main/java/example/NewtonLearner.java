package example;

import static example.Linear.plus;
import static example.Linear.times;

import bco.BanditLearner;
import bco.Decisions;
import bco.GameRules;
import bco.Move;
import java.util.ArrayList;
import java.util.List;

/** The algorithm of specs/algorithm.md in plain doubles, on polytopes and ellipsoids. */
class NewtonLearner implements BanditLearner {
  private final GameRules game;
  private final Region shrunkenBody;

  // The state of a stretch.
  private double[][] precision;
  private double[] linear;
  private Region focus;
  private Bonuses bonuses;
  private List<Estimate> estimates;

  // What ask leaves for tell.
  private double[] mu;
  private double[] x;
  private double overshoot;

  NewtonLearner(GameRules game) {
    this.game = game;
    shrunkenBody = new Region(game);
    startStretch();
  }

  @Override
  public Move ask(double[] w) {
    double[][] root = Linear.cholesky(precision);
    if (root == null) {
      return Move.breakdown();
    }
    // The last mean is still in the focus region, since the last ellipsoid is centred on it.
    mu = focus.minimise(precision, linear, mu);
    x = plus(mu, 1, Linear.backSubstitute(root, w));
    overshoot = Math.max(1, shrunkenBody.gauge(new double[x.length], x));
    return Move.withPrecision(mu, precision, x, times(1 / overshoot, x));
  }

  @Override
  public Decisions tell(double observed) {
    double y = overshoot * observed + 2 * (overshoot - 1) / game.epsilon();
    Estimate estimate = new Estimate(mu, precision, x, y, game.lambda());
    estimates.add(estimate);
    if (game.hasFocus()) {
      focus.cut(Constraint.ellipsoid(precision, mu, game.fmax()));
    }
    boolean bonus = game.isAdversarial() && bonuses.admit(mu, precision, game.fmax());
    boolean restart = game.isAdversarial() && shouldRestart();
    double[] g = estimate.gradient(mu);
    double[][] h = estimate.hessian();
    if (restart) {
      startStretch();
    } else {
      update(g, h, bonus ? game.gamma() : 0);
    }
    return Decisions.of(bonus, restart).withEstimate(y, g, h);
  }

  /** Step 8. */
  void update(double[] g, double[][] h, double gamma) {
    double[][] change = plus(times(game.eta() / 2, h), -2 * gamma, precision);
    linear = plus(plus(linear, game.eta(), g), -1, times(change, mu));
    precision = plus(precision, 1, change);
  }

  /** Step 9, which needs P as it is before step 8. */
  boolean shouldRestart() {
    return new RestartSearch(game, estimates, focus, mu, precision).findsNoEscape();
  }

  private void startStretch() {
    precision = times(1 / game.sigma2(), Linear.identity(game.dimension()));
    linear = new double[game.dimension()];
    mu = new double[game.dimension()];
    focus = new Region(game);
    bonuses = new Bonuses();
    estimates = new ArrayList<>();
  }
}
