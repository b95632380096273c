/**
 * Exact numbers, vectors and matrices, and intervals that enclose what is not rational. Only this
 * package knows Apfloat.
 */
package bco.internal.exact;
