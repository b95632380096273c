/** The HTML reports of runs and audits, with their charts. */
package bco.internal.report;
