package app.backhaul.ui.lots;

import app.backhaul.editing.Typed;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Rules;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.grid.GridModel;

/** A column of the sheet of lots: its heading, what it means, and how it is shown and typed. */
enum LotColumn {
    NAME("Lot", 0, ""),
    RETURNS("Returns", 80, "How many returns there are to hand out in this lot."),
    WEIGHT("Weight", 72, "What one return weighs, for formulas. Blank: the product's weight."),
    LOAD("Load", 60, "How much of a provider's capacity one return takes up: at 2, each counts twice."),
    LARGEST_SHARE("Largest\nshare", 68, "The most of this lot that one provider may get. Blank: no rule."),
    FEWEST_PROVIDERS("Fewest\nproviders", 74, "At least this many providers share this lot. Blank: no rule."),
    MOST_PROVIDERS("Most\nproviders", 74, "At most this many providers share this lot. Blank: no rule."),
    SMALLEST_AWARD("Smallest\naward", 74, "A provider gets none of this lot, or at least this many. Blank: no rule."),
    BIDS("Bids", 52, "How many providers bid for this lot. Their figures are on the Quotes page.");

    /** With it, all columns fit a window of 1280 points. */
    private static final double WIDEST_NAME = 200;

    private final String title;
    private final double width;
    private final String meaning;

    LotColumn(String title, double width, String meaning) {
        this.title = title;
        this.width = width;
        this.meaning = meaning;
    }

    String label() {
        return title.replace('\n', ' ');
    }

    String meaning() {
        return meaning;
    }

    GridModel.Column in(Project project) {
        String unit = switch (this) {
            case WEIGHT -> weightUnit(project);
            case LARGEST_SHARE -> "%";
            case SMALLEST_AWARD -> "returns";
            default -> "";
        };
        double wide = this == NAME
                ? Math.min(
                        WIDEST_NAME,
                        GridModel.Column.widthOfNames(project.lots().stream().map(Lot::name)))
                : width;
        return new GridModel.Column(
                title, unit.isEmpty() ? "" : "(" + unit + ")", wide, this != NAME, false, this == BIDS);
    }

    /** Whether a pasted heading, with or without a unit, is this one's. */
    boolean isHeaded(String heading) {
        return Words.identity(heading.replaceFirst("\\(.*", "")).equals(Words.identity(label()));
    }

    String text(Project project, Lot lot) {
        Rules rules = lot.rules();
        return switch (this) {
            case NAME -> lot.name();
            case RETURNS -> lot.returns() == 0 ? "" : Numbers.whole(lot.returns());
            case WEIGHT -> Entries.number(lot.weight());
            case LOAD -> Numbers.plain(lot.load());
            case LARGEST_SHARE -> Entries.percent(rules.maxShare());
            case FEWEST_PROVIDERS -> Entries.number(rules.minProviders());
            case MOST_PROVIDERS -> Entries.number(rules.maxProviders());
            case SMALLEST_AWARD -> Entries.number(rules.minAward());
            case BIDS ->
                Numbers.whole(project.providers().stream()
                        .filter(p -> p.quote(lot.id()) != null)
                        .count());
        };
    }

    /** Throws to refuse. */
    Lot set(Project project, Lot lot, String text) {
        Rules rules = lot.rules();
        boolean blank = text.isEmpty();
        return switch (this) {
            case NAME -> blank ? lot : lot.withName(text);
            case RETURNS -> lot.withReturns(blank ? 0 : Entries.whole(text));
            case WEIGHT -> lot.withWeight(blank ? null : Typed.number(Words.withoutUnit(text, weightUnit(project))));
            case LOAD -> lot.withLoad(blank ? 1 : Typed.number(text));
            case LARGEST_SHARE -> lot.withRules(rules.withMaxShare(blank ? null : Typed.percentage(text)));
            case FEWEST_PROVIDERS -> lot.withRules(rules.withMinProviders(Entries.optionalCount(text)));
            case MOST_PROVIDERS -> lot.withRules(rules.withMaxProviders(Entries.optionalCount(text)));
            case SMALLEST_AWARD -> lot.withRules(rules.withMinAward(blank ? null : Entries.whole(text)));
            case BIDS -> lot;
        };
    }

    private static String weightUnit(Project project) {
        Product product = project.product();
        return product == null ? "" : product.weightUnit();
    }
}
