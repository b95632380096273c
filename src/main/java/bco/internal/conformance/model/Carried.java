package bco.internal.conformance.model;

import org.jspecify.annotations.Nullable;

/**
 * The part of the state that a trace does not show, and that one round hands to the next.
 *
 * @param bonuses null while E is empty
 */
public record Carried(Phi potential, @Nullable BonusSum bonuses) {}
