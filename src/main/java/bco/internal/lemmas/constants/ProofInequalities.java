package bco.internal.lemmas.constants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The inequalities that the proofs settle by the definition of the constants, with the errata put
 * right. proofs-notes/constants.md derives those that differ from the printed ones.
 */
final class ProofInequalities {
  private static final String BOTH =
      """
      epsilon | Section 3 | 2 epsilon < 1
      failure-probability | Section 6 | 15 n^2 delta < 1
      gaussian-norm | Event E1 | 8 log(2 / delta) <= 3 L
      sandwich | Lemma 8 | 10 eta lambda L^3 d^0.5 n^0.5 + 10 eta lambda L^3 d^2 / epsilon <= 1 / 8
      nudge-mean | Lemma 10 | 32 sigma M d^1.5 L / (epsilon lambda eta) \
      + 32 sigma M d^1.5 n delta / (epsilon lambda) <= 2 n
      nudge-tail | Lemma 10 | 16 d sigma^2 L^2 / epsilon^2 <= n
      squares | Lemma 10 | 32 n L^2 + 40 n <= 100 n L^2
      logdet-step | Lemma 11 | 32 eta lambda Lip sigma d^0.5 + lambda <= 1
      logdet-sum | Lemma 11 | 12 log(n / delta) <= L
      variance | Lemma 21(b) | 4 sigma^2 <= 1
      precision-cap | Lemma 21(c) | 1 / sigma^2 + eta n lambda Lip d^0.5 / delta^0.5 <= 1 / delta
      hessian-cap | Lemma 21(d) | 2 lambda Lip d^0.5 / delta^0.5 <= 1 / delta
      overshoot-mean | Lemma 23 | 1 + 4 sigma M d^0.5 <= L^0.5
      overshoot-tail | Lemma 23 | 8 log(2 / delta) <= L
      observed-range | Lemma 23 | 4 L + 4 L^0.5 / epsilon <= 8 L / epsilon
      small-lambda | Lemma 26, Proposition 30 | lambda <= 1 / (d L^2)
      focus-quadratic | Lemma 27 | lambda^2 F <= 1 / L
      curvature-tail | Statements 26 to 30 | 17 log(7 Lip / delta) <= L
      approximation | Lemma 28 | 2 d delta / lambda + delta / lambda^2 <= 1 / n
      hessian-tail | Proposition 30 | 16 log(3 lambda Lip d^0.5 / delta^1.5) <= 3 L
      density-ratio | Lemma 31 | (d+1) lambda <= 1
      gradient | Step 2 | 8 lambda <= 1
      gradient-sum | Step 2 | 10000 n d L^3 <= n d L^4 / 2
      """;

  private static final String STOCHASTIC =
      """
      focus-concentration | Lemma 35 | lambda^2 F <= 1 / (2 L)
      width-range | Lemma 9 | L / epsilon <= n^0.5
      width | Step 2 | 10 L^2 n^0.5 / lambda + 10 L n^0.5 / lambda <= W
      regret | Step 3 | FTRL + 2 d L / lambda + eta W + eta <= F / 2
      """;

  private static final String ADVERSARIAL =
      """
      focus-concentration | Lemmas 34, 36, 37 | lambda^2 F <= 1 / (2 d L)
      width-range | Lemma 9 | 4 lambda / L^1.5 + 10 d L / epsilon <= 10 n^0.5
      width | Step 2 | 10 L^3 d^0.5 n^0.5 / lambda + 10 L^2 n^0.5 / lambda <= W
      bonus-determinant | Lemma 12 | 2 / d + 3 log(2 n / delta) <= L
      bonus-count | Lemma 12 | d L / 2 + 1 <= d L
      bonus-weights | Lemma 12 | 2 gamma d L <= 1 / 2
      distance | Step 3 | FTRL + eta W + eta <= gamma F / 4
      regret | Step 3 | gamma F / 4 + 2 d L / lambda + eta <= gamma F
      containment | Step 3 | F / 4 + 2 eta W + gamma F / 32 <= F / 2
      restart | Step 4 | FTRL + 3 eta W + eta <= gamma F / 96
      negative-regret | Step 5 | 2 d L / lambda + 2 eta W + 8 eta L + eta < gamma F / 32
      convexified-range | Last appendix | d^2 / epsilon <= d^0.5 n^0.5
      convexified-cost | Last appendix | eta lambda L^3 d^0.5 n^0.5 <= 1 / (d^2 L^2.5)
      convexified-restart | Last appendix | FTRL + 3 eta W + eta + 160 F / (d^2 L^2.5) \
      <= gamma F / 96
      """;

  /** What Theorem 39 contributes: the regulariser and the gradients. */
  private static final String FTRL = "4 (d+1)^2 / sigma^2 + eta^2 n d L^4";

  private ProofInequalities() {}

  /** Lip is the bound of Lemma 22, and W is Step 2's bound on the confidence width. */
  static List<Inequality> of(boolean adversarial, Map<String, String> tuning) {
    Map<String, String> definitions = new HashMap<>(tuning);
    definitions.put("Lip", "15 d / epsilon");
    definitions.put("W", adversarial ? "11 L^3 d^0.5 n^0.5 / lambda" : "11 L^2 n^0.5 / lambda");
    return (BOTH + (adversarial ? ADVERSARIAL : STOCHASTIC))
        .replace("FTRL", FTRL)
        .lines()
        .map(line -> line.split(" \\| "))
        .map(cells -> new Inequality(cells[0], cells[1], cells[2], definitions))
        .toList();
  }
}
