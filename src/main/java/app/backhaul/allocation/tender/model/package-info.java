/**
 * A Tender in numbered form, a Question about its splits, the Formulation of that as a program, and the Rounding of a
 * solution to a Split. It runs no solver, and only the tender package uses it.
 */
package app.backhaul.allocation.tender.model;
