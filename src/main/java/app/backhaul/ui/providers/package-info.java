/**
 * The Providers page and its sheet. ProvidersPage is the way in, and ProviderTable lends some of the columns to other
 * pages. ProvidersController is the sheet's model, and alone edits the document. The sheets of quotes share its look
 * and order, through FieldColumns, FieldCells, ProviderOrder and NameFilter.
 */
package app.backhaul.ui.providers;
