/**
 * A table that is worked like a spreadsheet. SheetGrid is the way in, and shows any GridModel. It knows nothing of
 * projects: the model reads and edits them.
 */
package app.backhaul.ui.grid;
