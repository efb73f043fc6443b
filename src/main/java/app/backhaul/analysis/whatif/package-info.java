/**
 * Answers that solve a changed project and set it beside the plan. Each is a record with a factory that takes a Job,
 * through which it is stopped.
 */
package app.backhaul.analysis.whatif;
