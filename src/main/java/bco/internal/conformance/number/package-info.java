/**
 * Numbers, vectors and matrices with running error bounds, in the arithmetic that a program
 * declares. Binary ones are plain arrays of doubles, so that the judge keeps up in high dimension.
 */
package bco.internal.conformance.number;
