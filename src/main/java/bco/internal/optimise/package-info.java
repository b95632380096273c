/**
 * Searches for minimisers and global bounds. A search may use any heuristic, because the package
 * {@code optimise.check} checks what it finds.
 */
package bco.internal.optimise;
