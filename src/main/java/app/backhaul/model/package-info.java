/**
 * The user's project as immutable records. Start at Project. A project without lots is one lot inside, so that all
 * code after this sees lots and quotes. Uses only text and arithmetic.
 */
package app.backhaul.model;
