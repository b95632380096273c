/** Convex bodies and their gauges, and the test that a body lies between the paper's two balls. */
package bco.internal.geometry;
