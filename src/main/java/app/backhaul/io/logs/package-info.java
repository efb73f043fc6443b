/**
 * From a log with a row for each shipment to its providers' figures. LogSearch finds the log and its columns,
 * DeliveryLog reads its rows, and Scorecard sums them up. It opens no file.
 */
package app.backhaul.io.logs;
