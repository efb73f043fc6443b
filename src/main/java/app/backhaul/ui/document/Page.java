package app.backhaul.ui.document;

import java.util.Locale;

/** The pages of the window, in the order of the sidebar. */
public enum Page {
    PRODUCT("Product", 1),
    LOTS("Lots", 7),
    CRITERIA("Criteria", 2),
    PROVIDERS("Providers", 3),
    QUOTES("Quotes", 8),
    RANKING("Ranking", 4),
    PLAN("Plan", 5),
    WHAT_IF("What if", 6);

    private final String label;
    private final int digit;

    Page(String label, int digit) {
        this.label = label;
        this.digit = digit;
    }

    /** Of its shortcut, which is the same with lots and without. */
    public int digit() {
        return digit;
    }

    /** Whether only a tender has a use for it. */
    public boolean isOfTender() {
        return this == LOTS || this == QUOTES;
    }

    public String label() {
        return label;
    }

    /** The id of its button in the sidebar. */
    public String buttonId() {
        return "page-" + name().toLowerCase(Locale.ROOT);
    }

    /** Where the keys go once the user has come to it. */
    public Place start() {
        return new Place.Control(this, this == PROVIDERS || isOfTender() ? "sheet" : buttonId());
    }
}
