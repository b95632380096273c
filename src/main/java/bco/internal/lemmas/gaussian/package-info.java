/** Encloses Gaussian integrals of the extended loss in binary64 intervals. */
package bco.internal.lemmas.gaussian;
