/** Decides the inequalities that the paper's proofs leave to the tuning. */
package bco.internal.lemmas.constants;
