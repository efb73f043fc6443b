/**
 * The Lots page. LotsPage is the way in, and LotsOffer leads there from the Product page. LotsController makes and
 * deletes lots, and LotSheet is the sheet's model; they alone edit the document.
 */
package app.backhaul.ui.lots;
