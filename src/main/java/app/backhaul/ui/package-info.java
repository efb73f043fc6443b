/** The window: a package for each page, and the pieces that they share. Launcher is the way in. Nothing below uses it. */
package app.backhaul.ui;
