/**
 * The Quotes page of a tender. QuotesPage is the way in. QuotesController is the model of both its sheets, and alone
 * edits the document. Figures look and read as they do in the providers package.
 */
package app.backhaul.ui.quotes;
