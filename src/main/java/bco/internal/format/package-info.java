/**
 * Reads and writes the files of specs/formats.md. A complaint about bad input names the file, the
 * place and the cause.
 */
package bco.internal.format;
