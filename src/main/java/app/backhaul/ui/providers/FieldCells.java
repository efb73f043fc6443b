package app.backhaul.ui.providers;

import app.backhaul.analysis.VoidPromise;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Rankings;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.grid.GridModel;
import java.util.List;
import java.util.Locale;

/** What the provider sheet and the sheets of quotes show alike. */
public final class FieldCells {
    private FieldCells() {}

    /** To full precision. */
    public static String text(Field field, double value) {
        if (isAnswer(field, value)) {
            return value == 1 ? "yes" : "no";
        }
        return field.isFraction() ? Entries.percent(value) + "%" : Numbers.plain(value);
    }

    /** With a warning, or if it is excluded, it is faint. */
    public static GridModel.Look name(Provider provider, String warning) {
        return new GridModel.Look(
                provider.name(),
                provider.excluded() || !warning.isEmpty() ? GridModel.Tone.PROMPT : GridModel.Tone.PLAIN,
                null,
                warning.isEmpty() && provider.name().length() > 28 ? provider.name() : warning,
                provider.id().number(),
                false);
    }

    /** Tinted by the limits in force in the lot. Its note names its range, and ends in {@code more}. */
    public static GridModel.Look graded(Field field, Lot lot, double value, String more) {
        Criterion criterion = field.criterion() == null ? null : lot.inForce(field.criterion());
        Grade grade = criterion == null || criterion.preference() == Preference.NONE ? null : criterion.grade(value);
        boolean isAnswer = isAnswer(field, value);
        String text = text(field, value);
        String note = criterion == null || grade == null
                ? ""
                : criterion.name() + " is " + (isAnswer ? text : ValueWords.of(criterion, value)) + ": "
                        + (criterion.preference().isScored() || grade != Grade.IDEAL
                                ? grade.label().toLowerCase(Locale.ROOT)
                                : "requirement met")
                        + (lot.limits().containsKey(criterion.id()) ? " by this lot's limits. " : ". ");
        String shown = !field.isDerived() ? (isAnswer ? "" : text) : isAnswer ? text : Numbers.brief(value);
        return new GridModel.Look(shown, GridModel.Tone.PLAIN, grade, note + more, -1, value == 1);
    }

    public static GridModel.Look unreadable(Field field, String typed) {
        return GridModel.Look.of(typed, GridModel.Tone.BAD, cause(field, typed) + " Type over it to mend it.");
    }

    /** Judged on the provider alone, which is quick and never behind the document: nobody else bears on whether it can get work. */
    public static List<VoidPromise> voidPromises(Project project, Provider provider) {
        Project alone = project.withProviders(List.of(provider));
        return VoidPromise.of(alone, Rankings.of(alone));
    }

    private static boolean isAnswer(Field field, double value) {
        return FieldColumns.isYesNo(field) && (value == 0 || value == 1);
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
