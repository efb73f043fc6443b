package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import java.util.Map;
import java.util.TreeMap;

/**
 * How one column is read.
 *
 * @param words the numbers that its words stand for
 */
public record Match(Field field, Scale scale, Map<String, Double> words) {

    public enum Scale {
        AUTOMATIC("Automatic"),
        AS_WRITTEN("As written"),
        PERCENTAGES("75 means 0.75"),
        FRACTIONS("0.75 means 75");

        private final String label;

        Scale(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static Match of(Field field) {
        return new Match(field, Scale.AUTOMATIC, Map.of());
    }

    /** By column; a column that matches nothing is absent. */
    public static Map<Integer, Match> guess(SourceTable table, Project project) {
        Map<Integer, Match> matches = new TreeMap<>();
        new ColumnMatcher(project).match(table).forEach((column, field) -> matches.put(column, of(field)));
        return matches;
    }

    /** The fields that any project has and a heading names, by column. */
    public static Map<Integer, Field> terms(SourceTable table) {
        Map<Integer, Field> terms = new ColumnMatcher(Project.blank()).match(table);
        terms.values().removeIf(field -> field.kind() == null);
        return terms;
    }
}
