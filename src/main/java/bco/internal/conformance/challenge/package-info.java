/**
 * The challenge: an opponent that steers a live learner through every branch, while the judge
 * watches. The opponent may guess as it likes, since only the judge's word counts.
 */
package bco.internal.conformance.challenge;
