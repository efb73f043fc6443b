package app.backhaul.ui.document;

import java.util.Locale;

/** The pages of the window, in the order of the sidebar. */
public enum Page {
    PRODUCT("Product"),
    CRITERIA("Criteria"),
    PROVIDERS("Providers"),
    RANKING("Ranking"),
    PLAN("Plan"),
    WHAT_IF("What if");

    private final String label;

    Page(String label) {
        this.label = label;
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
        return new Place.Control(this, this == PROVIDERS ? "sheet" : buttonId());
    }
}
