/**
 * The built-in help and About, as dialogs. Help is the way in. It reads no project.
 */
package app.backhaul.ui.help;
