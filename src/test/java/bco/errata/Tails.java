package bco.errata;

/** Tails of a standard normal W in d dimensions, in binary64 and with small relative errors. */
final class Tails {
  private Tails() {}

  static double density(double x) {
    return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  /** P(W > x) at d = 1: by the series near 0, and by Laplace's continued fraction further out. */
  static double above(double x) {
    if (x < 0) {
      return 1 - above(-x);
    }
    double nested = 0;
    for (int k = 80; k > 0; k--) {
      nested = x < 2.5 ? (1 + nested) * x * x / (2 * k + 1) : k / (x + nested);
    }
    return x < 2.5 ? 0.5 - density(x) * x * (1 + nested) : density(x) / (x + nested);
  }

  /** E[‖W‖^power; ‖W‖ > r] for a power of 0, 1 or 2. */
  static double ofNorm(int d, int power, double r) {
    // The weight turns the density of ‖W‖ into that of d + power dimensions.
    double mean = Math.sqrt(2 / Math.PI);
    for (int k = 1; k < d; k++) {
      mean = k / mean;
    }
    double moment = power == 1 ? mean : Math.pow(d, power / 2.0);
    // Two more dimensions add one term to the tail. Its logarithm is kept, against underflow.
    boolean odd = (d + power) % 2 == 1;
    double tail = odd ? 2 * above(r) : 0;
    double logTerm = -r * r / 2 + (odd ? Math.log(r * Math.sqrt(2 / Math.PI)) : 0);
    for (int k = odd ? 1 : 0; k < d + power; k += 2) {
      tail += Math.exp(logTerm);
      logTerm += Math.log(r * r / (k + 2));
    }
    return moment * tail;
  }
}
