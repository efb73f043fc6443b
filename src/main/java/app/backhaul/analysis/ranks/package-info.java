/**
 * Answers that defend a lot's ranking: why one is ahead, what it would take, how firm it is, and how it has moved.
 * Each is a record with a factory. Ranks again, and never solves.
 */
package app.backhaul.analysis.ranks;
