/**
 * What a Solver is asked and answers: AllocationProblem to Solution, which PlanCheck turns into a Plan. The way in is
 * planning.Allocator. No sentence for a user is made here or below. Uses the model and the ranking, and none of its
 * own subpackages.
 */
package app.backhaul.allocation;
