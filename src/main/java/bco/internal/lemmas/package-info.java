/** Runs checks of the paper's statements on a run, and collects their verdicts and premises. */
package bco.internal.lemmas;
