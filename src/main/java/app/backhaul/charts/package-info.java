/**
 * JFreeChart builders, with the palette and the font that the window and the report share. Each chart has a static
 * factory that takes facts and a ChartTheme. Knows no JavaFX.
 */
package app.backhaul.charts;
