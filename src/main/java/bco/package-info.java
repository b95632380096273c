/**
 * The public Java API of bco: {@link bco.Optimiser} runs Algorithm 1 of arXiv:2406.06506 as ask and
 * tell, and {@link bco.Crosscheck} checks your own implementation of it. Packages under {@code
 * bco.internal} may change in any release.
 */
package bco;
