/**
 * The editor of price breaks and rebates. PriceDialog is the way in, and NearBreaks leads there from under a sheet.
 * PricesController alone edits the document.
 */
package app.backhaul.ui.prices;
