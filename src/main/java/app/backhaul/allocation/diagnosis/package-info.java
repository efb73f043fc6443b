/**
 * Why there is no plan, and what would give one, as data: an Obstacle and its Remedy list. Start at Diagnosis. Asks
 * only through the Solver interface, so it serves either solver.
 */
package app.backhaul.allocation.diagnosis;
