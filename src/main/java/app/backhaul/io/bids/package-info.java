/**
 * Tables of bids: lots, quotes, price breaks and rebates. {@link app.backhaul.io.bids.BidTables} finds the table and
 * lays a matrix or several files out with a row for each bid, {@link app.backhaul.io.bids.BidMatches} guesses its
 * columns, and {@link app.backhaul.io.bids.BidImport} says what importing would do. Figures are read by {@code
 * io.importing}. It opens no file and changes no project.
 */
package app.backhaul.io.bids;
