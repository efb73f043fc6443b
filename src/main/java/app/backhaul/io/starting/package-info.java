/**
 * From a table to a whole new project, for "Start from a spreadsheet" and the {@code new} command. {@link
 * app.backhaul.io.starting.Roles} guesses what the columns are, and {@link app.backhaul.io.starting.ProjectFromTable}
 * builds the project and says what is in doubt. Another kind of table starts as a {@link
 * app.backhaul.io.starting.TableShape}.
 */
package app.backhaul.io.starting;
