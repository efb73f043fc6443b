/**
 * Formulas over criteria and steps. Formulas works out a quote's Figures, and FormulaText translates between ids and
 * names. Uses the model, and EvalEx to parse.
 */
package app.backhaul.formula;
