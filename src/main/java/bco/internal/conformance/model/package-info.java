/**
 * The steps of specs/algorithm.md on numbers with running error bounds. It knows no mistake, and
 * shares no formula with the package {@code algorithm}; the vectors hold the two together.
 */
package bco.internal.conformance.model;
