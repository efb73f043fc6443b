/**
 * From a log with a row for each shipment to its providers' figures. {@link app.backhaul.io.logs.LogSearch} finds the
 * log and its columns, {@link app.backhaul.io.logs.DeliveryLog} reads its rows, {@link app.backhaul.io.logs.Scorecard}
 * sums them up, and {@link app.backhaul.io.logs.Scoring} says what a project would become with them. It opens no file.
 */
package app.backhaul.io.logs;
