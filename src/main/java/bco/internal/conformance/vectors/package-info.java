/** Draws the inputs of the golden vectors, and works out their values, tolerances and flags. */
package bco.internal.conformance.vectors;
