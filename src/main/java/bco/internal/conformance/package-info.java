/** Tells whether another implementation follows the algorithm, and where it first goes wrong. */
package bco.internal.conformance;
