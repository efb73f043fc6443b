/**
 * Numbers, dates and words as people write and read them. {@link app.backhaul.text.WrittenNumber} is the one reader of
 * numbers, for typing, pasting and importing, and {@link app.backhaul.text.Numbers} writes them for the user. {@link
 * app.backhaul.text.WrittenDate} reads dates. It uses
 * nothing else of the app.
 */
package app.backhaul.text;
