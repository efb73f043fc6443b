/**
 * Answers that defend each share of a plan: its reason, the price that would win work, what locks moved, and what is
 * nearly but not quite right. Start at Reasons and PriceToWin. Returns data only.
 */
package app.backhaul.analysis.shares;
