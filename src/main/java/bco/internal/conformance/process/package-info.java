/** Talks to a program in a process of its own, which may crash, hang or write garbage. */
package bco.internal.conformance.process;
