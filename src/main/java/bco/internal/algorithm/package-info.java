/**
 * Algorithm 1 of the paper, step by step as in specs/algorithm.md. It never sees a loss function, a
 * file or a check.
 */
package bco.internal.algorithm;
