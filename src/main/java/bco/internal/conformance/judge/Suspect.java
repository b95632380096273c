package bco.internal.conformance.judge;

import bco.internal.conformance.mistakes.Mistake;

/**
 * A known mistake under which the deviating value is right.
 *
 * @param explainsThrough the last round that is wholly right under it
 * @param explainsAll whether that is the last of the rounds that were tried
 */
public record Suspect(Mistake mistake, int explainsThrough, boolean explainsAll) {}
