/**
 * Backhaul's own exact search, for one lot at flat prices. OneLotSolver is its only public class. Uses nothing but the
 * problem that it is given, and no solver library.
 */
package app.backhaul.allocation.onelot;
