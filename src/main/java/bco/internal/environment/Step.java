package bco.internal.environment;

import bco.internal.algorithm.Round;
import bco.internal.exact.Rational;

/**
 * A round as seen from outside, where the loss is known.
 *
 * @param paid the loss that counts towards regret: what the learner was told, less the noise
 */
public record Step(Round round, Loss loss, Rational paid) {}
