/** The one catalogue of known mistakes, behind diagnosis, coverage and the vectors' flags. */
package bco.internal.conformance.mistakes;
