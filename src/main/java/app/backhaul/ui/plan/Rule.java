package app.backhaul.ui.plan;

import app.backhaul.editing.Typed;
import app.backhaul.model.Rules;
import app.backhaul.ui.controls.Entries;

/** An award rule of the project or of a lot, as it is shown and typed. A blank is no rule. */
enum Rule {
    LARGEST_SHARE("Largest share", "%"),
    FEWEST_PROVIDERS("Fewest providers", ""),
    MOST_PROVIDERS("Most providers", ""),
    SMALLEST_AWARD("Smallest award", "returns");

    private final String label;
    private final String unit;

    Rule(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    String label() {
        return label;
    }

    /** In brackets, or empty. */
    String unit() {
        return unit.isEmpty() ? "" : "(" + unit + ")";
    }

    String text(Rules rules) {
        return switch (this) {
            case LARGEST_SHARE -> Entries.percent(rules.maxShare());
            case FEWEST_PROVIDERS -> Entries.number(rules.minProviders());
            case MOST_PROVIDERS -> Entries.number(rules.maxProviders());
            case SMALLEST_AWARD -> Entries.number(rules.minAward());
        };
    }

    /** Throws to refuse. */
    Rules set(Rules rules, String text) {
        return switch (this) {
            case LARGEST_SHARE -> rules.withMaxShare(text.isEmpty() ? null : Typed.percentage(text));
            case FEWEST_PROVIDERS -> rules.withMinProviders(Entries.optionalCount(text));
            case MOST_PROVIDERS -> rules.withMaxProviders(Entries.optionalCount(text));
            case SMALLEST_AWARD -> rules.withMinAward(text.isEmpty() ? null : Entries.whole(text));
        };
    }
}
