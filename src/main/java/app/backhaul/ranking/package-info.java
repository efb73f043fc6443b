/**
 * Scores and ranks every quote by linear physical programming. Start at Rankings.of. Returns facts, such as a Flaw,
 * and words none. Uses the model and its formulas.
 */
package app.backhaul.ranking;
