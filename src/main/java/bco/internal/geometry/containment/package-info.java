/** Decides whether one convex set lies in another, or says that it is undecided. */
package bco.internal.geometry.containment;
