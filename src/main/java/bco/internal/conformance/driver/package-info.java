/** Drives a program through the golden vectors, and says what is wrong with its answers. */
package bco.internal.conformance.driver;
