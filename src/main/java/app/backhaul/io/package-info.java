/**
 * Files. This package holds what every format needs: {@link app.backhaul.io.InputFile} to read one,
 * {@link app.backhaul.io.AtomicFile} to write one, and the system's quirks behind them. The formats are in the packages below.
 */
package app.backhaul.io;
