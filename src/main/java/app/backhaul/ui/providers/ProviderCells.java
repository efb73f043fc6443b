package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.grid.GridModel;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** How the provider table shows each value: its text, its tint, and a note on what is wrong or what it means. */
final class ProviderCells {
    private final Project project;
    private final Formulas formulas;
    private final Set<String> needed;

    ProviderCells(Project project) {
        this.project = project;
        this.formulas = new Formulas(project);
        this.needed = Set.copyOf(formulas.neededIds());
    }

    static String unitOf(Project project, Field field) {
        Term.Kind kind = field.kind();
        if (kind != null) {
            return kind.unit(project.currency());
        }
        boolean isStep = field.criterion() == null && !field.isName() && !field.isYesNo();
        return !isStep ? field.unit() : project.stepUnit().isEmpty() ? "step time" : project.stepUnit();
    }

    /** NaN for a blank. */
    double value(Provider provider, Field field) {
        return field.isDerived()
                ? formulas.evaluate(provider).value(project.criteria().indexOf(field.criterion()))
                : Objects.requireNonNullElse(field.get(provider), Double.NaN);
    }

    String text(Provider provider, Field field) {
        double value = value(provider, field);
        if (Double.isNaN(value)) {
            return field.isName() ? provider.name() : Objects.requireNonNullElse(field.unreadable(provider), "");
        }
        if (field.isYesNo() && (value == 0 || value == 1)) {
            return value == 1 ? "yes" : "no";
        }
        return field.isFraction() ? Entries.percent(value) + "%" : Numbers.plain(value);
    }

    GridModel.Look look(int index, Field field) {
        Provider provider = project.providers().get(index);
        String text = text(provider, field);
        if (field.isName()) {
            return new GridModel.Look(
                    text,
                    provider.excluded() ? "prompt" : "",
                    text.length() > 28 ? text : "",
                    provider.id().number(),
                    false);
        }
        double value = value(provider, field);
        if (Double.isNaN(value)) {
            return blank(provider, field, text);
        }
        Criterion criterion = field.criterion();
        Grade grade = criterion == null || criterion.preference() == Preference.NONE ? null : criterion.grade(value);
        String note = criterion == null || grade == null
                ? meaning(field)
                : criterion.name() + " is " + criterion.describe(value) + ": "
                        + (criterion.preference().isScored() || grade != Grade.IDEAL
                                ? grade.label().toLowerCase(Locale.ROOT)
                                : "requirement met")
                        + ". " + meaning(field);
        boolean isCheck = field.isYesNo() && !field.isDerived() && (value == 0 || value == 1);
        return new GridModel.Look(
                isCheck ? "" : field.isDerived() && !field.isYesNo() ? Numbers.brief(value) : text,
                grade == null ? "" : "wash-" + grade.limitsPassed(),
                note,
                -1,
                value == 1);
    }

    private GridModel.Look blank(Provider provider, Field field, String typed) {
        if (!typed.isEmpty()) {
            return new GridModel.Look(
                    typed, GridModel.Look.BAD, cause(field, typed) + " Type over it to mend it.", -1, false);
        }
        if (needed.contains(field.key())) {
            return new GridModel.Look(
                    "needed",
                    "missing",
                    provider.name() + " cannot be ranked without " + field.name() + ".",
                    -1,
                    false);
        }
        boolean isLimit = field.term() == Term.CAPACITY || field.term() == Term.BUDGET;
        return new GridModel.Look(isLimit ? "no limit" : "", "prompt", meaning(field), -1, false);
    }

    private static String cause(Field field, String typed) {
        try {
            Typed.entry(field, typed);
            return "\"" + typed + "\" could not be imported as a number.";
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    private static String meaning(Field field) {
        Term term = field.term();
        if (term == null) {
            return field.isDerived()
                    ? "It is worked out by a formula, on the Criteria page."
                    : field.equals(Field.EXCLUDED) ? "An excluded provider is ranked, but gets no work." : "";
        }
        return switch (term) {
            case CAPACITY -> "How many returns the provider says it can take.";
            case BUDGET -> "The most you mean to spend with this provider.";
            case CAPACITY_UNCERTAINTY, BUDGET_UNCERTAINTY ->
                "How far this provider's limit may stretch. Blank: as set for the whole plan.";
            case COMMITTED -> "The provider gets at least this many.";
            case LOCKED -> "The provider gets exactly this many.";
            case MIN_ORDER -> "The provider gets none, or at least this many.";
            case FIXED_COST -> "Paid once if the provider is used at all.";
        };
    }
}
