/**
 * What an edit needs, wherever it comes from: the Field that an entry goes to, the reading of typed text, changes that
 * span a project, and ProjectCheck, which every project passes. Uses the model and its formulas.
 */
package app.backhaul.editing;
