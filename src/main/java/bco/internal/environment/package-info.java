/** Losses, noise and draws, and the game that joins them to a learner. */
package bco.internal.environment;
