/**
 * Floating-point arithmetic that people can live with: forgiving comparisons, and grids of round values. Uses nothing
 * else.
 */
package app.backhaul.arithmetic;
