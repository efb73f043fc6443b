/**
 * From a ranked project to its Allocation: Allocator picks the solver, meets locks and exclusions, has the plan
 * rechecked, and asks for a diagnosis where there is none. The only package that knows both solvers.
 */
package app.backhaul.allocation.planning;
