/** What each statement of the paper says, and what evidence bco has for it. */
package bco.internal.lemmas.catalogue;
