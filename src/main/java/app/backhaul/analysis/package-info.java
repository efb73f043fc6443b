/**
 * A whole Evaluation, and the facts that can be read off it: who gets what, and what that means. Returns data, which
 * report words. Uses the ranking and the allocation.
 */
package app.backhaul.analysis;
