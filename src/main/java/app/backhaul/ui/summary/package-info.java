/**
 * The side panel: the plan's cost, who gets work, what stands in the way, and the split at each stretch. SummaryPanel
 * is the way in; its controllers know no control.
 */
package app.backhaul.ui.summary;
