/**
 * From a table of bids to lots, quotes, price breaks and rebates. {@link app.backhaul.io.bids.BidMatches} matches its
 * columns to a project, and {@link app.backhaul.io.bids.BidImport} says what importing would do. Figures are read by
 * {@code io.importing}. It opens no file and changes no project.
 */
package app.backhaul.io.bids;
