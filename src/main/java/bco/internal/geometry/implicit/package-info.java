/** Bodies that are neither polytopes nor ellipsoids: lp-balls, and those known by an oracle. */
package bco.internal.geometry.implicit;
