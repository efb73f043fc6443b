/**
 * What the pages of results share: which plan may be shown and when other searches may run (PlanWatch), the chosen
 * lot, and notes with their actions. It knows no page, and never edits the project.
 */
package app.backhaul.ui.results;
