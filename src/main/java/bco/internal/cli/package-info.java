/** The commands of bco: their options, their output and their exit codes. */
package bco.internal.cli;
