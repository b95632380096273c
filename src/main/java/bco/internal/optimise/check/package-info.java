/** The small checkers on whose word the solvers' minimisers and bounds are accepted. */
package bco.internal.optimise.check;
