/**
 * The dialog that scores providers from a delivery log. {@link app.backhaul.ui.logs.LogImporter} is the way in. Its
 * controller knows no control, and is the only class here that edits the project.
 */
package app.backhaul.ui.logs;
