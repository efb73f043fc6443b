/**
 * The What if page: answers that solve a changed project, for all lots or one, and snapshots. WhatIfPage is the way
 * in. Its controllers ask the questions and make the edits, and know no control.
 */
package app.backhaul.ui.whatif;
