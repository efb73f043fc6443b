package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a column becomes when a whole project is made from a table. */
public enum Role {
    NAME("Provider's name"),
    COST("Unit cost"),
    CAPACITY("Capacity"),
    BUDGET("Budget"),
    MIN_ORDER("Minimum order"),
    FIXED_COST("Fixed cost"),
    SMALLER("Criterion: smaller is better"),
    LARGER("Criterion: larger is better"),
    REQUIRED("Must be yes"),
    KEPT("Keep, but do not score"),
    LEFT_OUT("Leave out");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** One for each column. */
    public static List<Role> guess(SourceTable table) {
        int name = ColumnMatcher.nameColumn(table, Set.of()).orElse(0);
        Map<Integer, Field> known = new ColumnMatcher(Project.blank()).match(table);
        List<Role> roles = new ArrayList<>();
        for (int column = 0; column < table.columns(); column++) {
            Role role = column == name ? NAME : guess(table, column, known.get(column));
            boolean single = role == COST || role.term() != null;
            roles.add(single && roles.contains(role) ? (role == COST ? SMALLER : KEPT) : role);
        }
        return roles;
    }

    @Nullable
    Term term() {
        return switch (this) {
            case CAPACITY -> Term.CAPACITY;
            case BUDGET -> Term.BUDGET;
            case MIN_ORDER -> Term.MIN_ORDER;
            case FIXED_COST -> Term.FIXED_COST;
            default -> null;
        };
    }

    private static Role guess(SourceTable table, int column, @Nullable Field known) {
        String heading = table.heading(column);
        if (!table.isNumeric(column)) {
            return Match.guessWords(table, column).isEmpty() || Field.EXCLUDED.equals(known)
                    ? LEFT_OUT
                    : Headings.smallerIsBetter(heading) ? SMALLER : LARGER;
        }
        if (known != null && known.term() != null) {
            return Arrays.stream(values())
                    .filter(role -> role.term() == known.term())
                    .findFirst()
                    .orElse(KEPT);
        }
        if (heading.isEmpty() || (Headings.isIdentifier(heading) && !Headings.isMeasure(heading))) {
            return LEFT_OUT;
        }
        if (Headings.isBudget(heading) || Headings.isCapacity(heading)) {
            return Headings.isBudget(heading) ? BUDGET : Headings.isPercent(heading) ? LARGER : CAPACITY;
        }
        if (Headings.isCost(heading)) {
            return COST;
        }
        if (table.cells(column).map(Entry::text).distinct().count() < 2) {
            return KEPT;
        }
        boolean isMoney = table.cells(column)
                .anyMatch(entry ->
                        entry.number() != null && !entry.number().currency().isEmpty());
        return isMoney || Headings.smallerIsBetter(heading) ? SMALLER : LARGER;
    }
}
