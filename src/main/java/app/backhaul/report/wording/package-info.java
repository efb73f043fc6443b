/**
 * Turns the facts of ranking, allocation and analysis into sentences. Static functions, one class for each kind of
 * fact. Draws nothing and computes no answer.
 */
package app.backhaul.report.wording;
