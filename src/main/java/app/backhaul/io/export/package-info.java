/**
 * Writes reports, letters, workbooks, CSV and solver models. Start at Export. Draws what report gives it, and computes
 * no answer.
 */
package app.backhaul.io.export;
