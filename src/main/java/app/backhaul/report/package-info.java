/**
 * Each answer as a Section: a sentence, a Table and perhaps a chart, which the window, the terminal, the PDF and the
 * workbook all draw. Report gathers them. Uses analysis and charts, and touches no file.
 */
package app.backhaul.report;
