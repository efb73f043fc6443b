/**
 * The "Who gets what" tab of the Plan page: a list for one lot, a matrix for several, and the notes beneath.
 * AwardsView is the way in; its controllers and Matrix know no control.
 */
package app.backhaul.ui.awards;
