/** Finds an affine map that puts a body between the paper's two balls, and gives its mean width. */
package bco.internal.geometry.position;
