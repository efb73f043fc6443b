/**
 * The solver for several lots, price breaks and rebates; the way in is TenderSolver. Each step asks a Question of the
 * model package, which a Ladder answers through the engine package. It knows no other solver.
 */
package app.backhaul.allocation.tender;
