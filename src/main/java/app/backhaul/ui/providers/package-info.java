/**
 * The Providers page and its sheet. ProvidersPage is the way in, and ProviderTable lends some of the columns to other
 * pages. ProvidersController is the sheet's model, and alone edits the document.
 */
package app.backhaul.ui.providers;
