/**
 * The Plan page: steering, the outcome, today's split, the rules and the method. PlanPage is the way in, and who gets
 * what is in ui.awards. Each view has a controller that makes its edits and knows no control.
 */
package app.backhaul.ui.plan;
