package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Holds the unit in a heading against the one that the project has for the field. Nothing is ever converted. */
final class UnitCheck {
    private static final Pattern SCALED = Pattern.compile(
            "(?i)thousand|million|tsd|mio|000|\\bcents?\\b|\\bk\\b|\\b[kmt](\\p{Sc}|usd|eur|gbp)|(\\p{Sc}|usd|eur|gbp) ?[km]\\b");
    private static final Set<String> COUNTS =
            Set.of("returns", "units", "unit", "pcs", "pieces", "items", "products", "qty", "stück", "stk");

    private UnitCheck() {}

    static void check(Project project, SourceTable table, int column, Field field, Findings findings) {
        String heading = table.heading(column);
        String unit = Headings.unit(heading);
        if (unit.isEmpty() || field.isYesNo() || heading.equalsIgnoreCase(field.name()) || Headings.isPercent(unit)) {
            return;
        }
        String expected = expected(project, field);
        String given = comparable(project, unit);
        String wanted = comparable(project, expected);
        if (given.equals(wanted)
                || wanted.startsWith(given + "/")
                || (expected.equals("returns") && COUNTS.contains(given))) {
            return;
        }
        if (SCALED.matcher(unit).find()) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    table.columnName(column) + " is headed " + Findings.quoted(heading)
                            + ", and Backhaul needs whole units. Convert its figures in the spreadsheet.",
                    column);
        } else if (field.isValue() || field.kind() != null) {
            findings.note(Findings.quoted(heading) + " is not converted"
                    + (expected.isEmpty() ? "." : ": check that it is in " + expected + ", as the project has it."));
        }
    }

    private static String expected(Project project, Field field) {
        Term.Kind kind = field.kind();
        if (kind != null) {
            return kind.unit(project.currency());
        }
        return field.criterion() != null ? field.unit() : project.stepUnit();
    }

    private static String comparable(Project project, String unit) {
        return unit.replace(
                        project.currency(),
                        Currency.getInstance(project.currency()).getSymbol(Locale.US))
                .toLowerCase(Locale.ROOT)
                .replace(" per ", "/")
                .replaceAll("\\bmin(ute)?s?\\b", "min")
                .replace(" ", "");
    }
}
