/**
 * The open project and what follows from it: undo, files, recovery and live results. Workbench is the way in. Nothing
 * here knows a control or a thread of its own choosing, so it is all tested without a window.
 */
package app.backhaul.ui.document;
