/**
 * The rounds of a stretch, and the searches over them that the judge and the opponent share: for μ,
 * and for the maximum of the restart test. They work in binary64.
 */
package bco.internal.conformance.search;
