/**
 * The small controls that every page is built from; Widgets is the way in. They know no page, and leave edits to the
 * callbacks that they are given.
 */
package app.backhaul.ui.controls;
