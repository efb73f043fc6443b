/**
 * From a file or the clipboard to cells. {@link app.backhaul.io.table.Book} is the way in and picks a reader by
 * content; {@link app.backhaul.io.table.TableFinder} finds the tables on a sheet. Nothing here knows what the cells
 * mean.
 */
package app.backhaul.io.table;
