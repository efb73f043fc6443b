/**
 * How bids lie in their files. {@link app.backhaul.io.bids.layout.BidTables} finds the table, and lays a matrix or
 * several files out with a row for each bid; {@link app.backhaul.io.bids.layout.Parts} guesses which columns make lots
 * and price breaks. It sees headings and cells, and reads no figure into a project.
 */
package app.backhaul.io.bids.layout;
