/**
 * Controls that show a result: a Section with its chart and table (AnswerView), and what goes with them. They read the
 * Workbench and never edit the project.
 */
package app.backhaul.ui.answers;
