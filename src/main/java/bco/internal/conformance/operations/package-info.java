/**
 * The operations of specs/protocol.md. Each has a record for its input, whose components are the
 * fields of the request, and one for its output. An input knows its own answer.
 */
package bco.internal.conformance.operations;
