/**
 * The start page. StartPage is the way in; StartController opens projects through ProjectFiles, which guards unsaved
 * work.
 */
package app.backhaul.ui.start;
