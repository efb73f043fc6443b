package app.backhaul.ui.document;

import app.backhaul.model.Project;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The pages of the window, in the order of the sidebar. */
public enum Page {
    PRODUCT("Product"),
    LOTS("Lots"),
    CRITERIA("Criteria"),
    PROVIDERS("Providers"),
    QUOTES("Quotes"),
    RANKING("Ranking"),
    PLAN("Plan"),
    WHAT_IF("What if");

    private final String label;

    Page(String label) {
        this.label = label;
    }

    /** Those of the sidebar, whose shortcuts count from 1 in this order. */
    public static List<Page> listed(Project project) {
        return Arrays.stream(values())
                .filter(page -> project.lots().size() > 1 || !page.isOfTender())
                .toList();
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
