/** The audit: the judge applied to a trace, with hints at ordinary causes, as text and JSON. */
package bco.internal.conformance.audit;
