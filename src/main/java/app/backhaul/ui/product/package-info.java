/**
 * The Product page: the project's name and currency, the unit cost, and the product with its steps. ProductPage is the
 * way in; only ProductController edits the document.
 */
package app.backhaul.ui.product;
