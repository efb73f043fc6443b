/**
 * Puts a log's figures to use. Scoring says what a project would become with them, and SummaryTable makes the table
 * from which a new one starts. It changes no project itself.
 */
package app.backhaul.io.logs.scoring;
