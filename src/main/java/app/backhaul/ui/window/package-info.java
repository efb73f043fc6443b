/**
 * The frame: menus, sidebar, status bar, theme, dialogs and exports. MainWindow is the way in. It builds the pages,
 * and no page knows it.
 */
package app.backhaul.ui.window;
