/**
 * The commands, one class each, which Cli runs. They parse arguments, ask the layers below, and print. Nothing uses
 * this package but Main.
 */
package app.backhaul.cli;
