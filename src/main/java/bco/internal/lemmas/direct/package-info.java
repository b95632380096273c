/** Checks that need only a run's own values, and no integral. */
package bco.internal.lemmas.direct;
