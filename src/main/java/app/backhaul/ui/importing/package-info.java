/**
 * The preview of an import, into the open project or a new one. {@link app.backhaul.ui.importing.Importer} is the way
 * in. {@code ImportController} holds the decisions and knows no control; {@code ImportDialog} and its parts only draw
 * them.
 */
package app.backhaul.ui.importing;
