package app.backhaul.ui.providers;

import app.backhaul.analysis.VoidPromise;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Rankings;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.grid.GridModel;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** How the provider table shows each value: its text, its tint, and a note on what is wrong or what it means. */
final class ProviderCells {
    private final Project project;
    private final Formulas formulas;
    private final Set<String> needed;
    private final Map<ProviderId, List<VoidPromise>> voidPromises = new HashMap<>();

    ProviderCells(Project project) {
        this.project = project;
        this.formulas = new Formulas(project);
        this.needed = Set.copyOf(formulas.neededIds());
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
        if (FieldColumns.isYesNo(field) && (value == 0 || value == 1)) {
            return value == 1 ? "yes" : "no";
        }
        return field.isFraction() ? Entries.percent(value) + "%" : Numbers.plain(value);
    }

    GridModel.Look look(Provider provider, Field field) {
        String text = text(provider, field);
        if (field.isName()) {
            return new GridModel.Look(
                    text,
                    provider.excluded() ? GridModel.Tone.PROMPT : GridModel.Tone.PLAIN,
                    null,
                    text.length() > 28 ? text : "",
                    provider.id().number(),
                    false);
        }
        double value = value(provider, field);
        if (Double.isNaN(value)) {
            return blank(provider, field, text);
        }
        Optional<VoidPromise> broken = voidPromise(provider, field);
        if (broken.isPresent()) {
            return GridModel.Look.of(text, GridModel.Tone.VOID, PlanWords.warning(broken.get()));
        }
        Criterion criterion = field.criterion();
        Grade grade = criterion == null || criterion.preference() == Preference.NONE ? null : criterion.grade(value);
        boolean isAnswer = FieldColumns.isYesNo(field) && (value == 0 || value == 1);
        String note = criterion == null || grade == null
                ? ""
                : criterion.name() + " is " + (isAnswer ? text : criterion.describe(value)) + ": "
                        + (criterion.preference().isScored() || grade != Grade.IDEAL
                                ? grade.label().toLowerCase(Locale.ROOT)
                                : "requirement met")
                        + ". ";
        String shown = !field.isDerived() ? (isAnswer ? "" : text) : isAnswer ? text : Numbers.brief(value);
        return new GridModel.Look(
                shown, GridModel.Tone.PLAIN, grade, note + FieldColumns.meaning(field), -1, value == 1);
    }

    /** Judged on the provider alone, which is quick and never behind the document: nobody else bears on whether it can get work. */
    private Optional<VoidPromise> voidPromise(Provider provider, Field field) {
        if (field.term() != Term.COMMITTED && field.term() != Term.LOCKED) {
            return Optional.empty();
        }
        return voidPromises
                .computeIfAbsent(provider.id(), unused -> {
                    Project alone = project.withProviders(List.of(provider));
                    return VoidPromise.of(alone, Rankings.of(alone));
                })
                .stream()
                .filter(promise -> promise.lot() == null && promise.promise() == field.term())
                .findFirst();
    }

    private GridModel.Look blank(Provider provider, Field field, String typed) {
        if (!typed.isEmpty()) {
            return GridModel.Look.of(typed, GridModel.Tone.BAD, cause(field, typed) + " Type over it to mend it.");
        }
        if (needed.contains(field.key())) {
            return GridModel.Look.of(
                    "needed",
                    GridModel.Tone.MISSING,
                    provider.name() + " cannot be ranked without " + FieldColumns.title(field) + ".");
        }
        boolean isLimit = field.term() == Term.CAPACITY || field.term() == Term.BUDGET;
        return GridModel.Look.of(isLimit ? "no limit" : "", GridModel.Tone.PROMPT, FieldColumns.meaning(field));
    }

    private static String cause(Field field, String typed) {
        try {
            Typed.entry(field, typed);
            return "\"" + typed + "\" could not be imported as a number.";
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }
}
