/**
 * The one judge. It takes rounds one at a time, from whatever source, and gives a verdict, the
 * known mistakes that fit, and what the rounds covered. specs/audit.md has its rules.
 */
package bco.internal.conformance.judge;
