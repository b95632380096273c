/** Checks that need means over a round's Gaussian, which are enclosed. */
package bco.internal.lemmas.enclosed;
