package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.WordScale;
import app.backhaul.ui.grid.GridModel;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a field shows as a column: its heading, its width, and what it means. */
public final class FieldColumns {
    private static final double CHARACTER = 6.6;

    private FieldColumns() {}

    public static GridModel.Column of(Project project, Field field, String arrow) {
        String unit = unit(project, field);
        List<String> title = inTwoLines(title(field));
        int characters = Stream.concat(title.stream(), Stream.of(unit + "()"))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double width = field.isName()
                ? GridModel.Column.widthOfNames(project.providers().stream().map(Provider::name))
                : Math.min(230, Math.max(field.kind() == null ? 66 : 84, 19 + CHARACTER * characters));
        return new GridModel.Column(
                String.join("\n", title),
                (unit.isEmpty() ? "" : "(" + unit + ")") + arrow,
                width,
                !field.isName(),
                isYesNo(field) && !field.isDerived(),
                field.isDerived());
    }

    public static String title(Field field) {
        if (field.term() == Term.CAPACITY_UNCERTAINTY || field.term() == Term.BUDGET_UNCERTAINTY) {
            return field.term() == Term.CAPACITY_UNCERTAINTY ? "Capacity stretch" : "Budget stretch";
        }
        return isStep(field) ? "Time for " + field.name() : field.name();
    }

    /** Also while it is scored. */
    static boolean isYesNo(Field field) {
        return field.unit().equalsIgnoreCase(Criterion.YES_NO);
    }

    public static String meaning(Field field) {
        Term term = field.term();
        if (term != null) {
            return meaning(term);
        }
        if (field.quoteTerm() == QuoteTerm.CURRENT) {
            return "How many returns it handles today. With these, the plan says what it saves and what changes hands.";
        }
        if (field.quoteTerm() == QuoteTerm.CURRENT_UNIT_COST) {
            return "What you pay it for one return today. Blank: the same as its unit cost in the plan.";
        }
        if (isStep(field)) {
            return "How long the provider takes over this step of taking the product apart.";
        }
        return field.isDerived()
                ? "It is worked out by a formula, on the Criteria page."
                : field.equals(Field.EXCLUDED) ? "An excluded provider is ranked, but gets no work." : "";
    }

    private static String meaning(Term term) {
        return switch (term) {
            case CAPACITY -> "How many returns the provider says it can take.";
            case BUDGET -> "The most you mean to spend with this provider.";
            case CAPACITY_UNCERTAINTY ->
                "How far above its stated capacity the plan may go. Blank: as set on the Plan page.";
            case BUDGET_UNCERTAINTY -> "How far above its budget the plan may go. Blank: as set on the Plan page.";
            case COMMITTED -> "The provider gets at least this many.";
            case LOCKED -> "The provider gets exactly this many.";
            case MIN_ORDER -> "The provider gets none, or at least this many.";
            case FIXED_COST -> "Paid once if the provider is used at all.";
        };
    }

    private static boolean isStep(Field field) {
        return field.isValue() && field.criterion() == null;
    }

    public static String unit(Project project, Field field) {
        Term.Kind kind = field.kind();
        if (field.isDerived()) {
            return (field.unit().isEmpty() ? "" : field.unit() + ", ") + "formula";
        }
        return kind != null
                ? kind.unit(project.currency())
                : isStep(field) ? project.stepUnit() : WordScale.shortened(field.unit());
    }

    /** Broken at the space nearest its middle. */
    private static List<String> inTwoLines(String name) {
        return IntStream.range(0, name.length())
                .filter(i -> name.charAt(i) == ' ' && name.length() > 11)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                .map(i -> List.of(name.substring(0, i), name.substring(i + 1)))
                .orElse(List.of(name));
    }
}
