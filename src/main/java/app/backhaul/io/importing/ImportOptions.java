package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.model.Term;
import app.backhaul.text.DecimalMark;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has decided about a table as a whole.
 *
 * @param decimalMark with none, the table's own numbers must show it
 * @param volumes lots' returns that the user gives, by name; they hold over the table's
 */
public record ImportOptions(
        Mode mode,
        Repeats repeats,
        @Nullable DecimalMark decimalMark,
        Set<Reading> readings,
        Map<String, Long> volumes) {
    public ImportOptions(Mode mode, Repeats repeats, @Nullable DecimalMark decimalMark) {
        this(mode, repeats, decimalMark, Set.of(), Map.of());
    }

    public enum Mode {
        UPDATE("Update by name, and add new providers"),
        ADD("Add new providers only"),
        REPLACE("Replace all providers");

        private final String label;

        Mode(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What to do with a provider that is in the table twice. */
    public enum Repeats {
        REFUSE("Not decided"),
        KEEP_FIRST("Keep the first"),
        KEEP_LAST("Keep the last"),
        AVERAGE("Average them");

        private final String label;

        Repeats(String label) {
            this.label = label;
        }

        /** One that the field can have. Half a yes is a no. */
        public static double average(Field field, DoubleSummaryStatistics values) {
            return field.isYesNo()
                    ? values.getMin()
                    : field.kind() == Term.Kind.WHOLE ? Math.rint(values.getAverage()) : values.getAverage();
        }

        public String label() {
            return label;
        }
    }

    public ImportOptions withMode(Mode wanted) {
        return new ImportOptions(wanted, repeats, decimalMark, readings, volumes);
    }

    public ImportOptions withRepeats(Repeats wanted) {
        return new ImportOptions(mode, wanted, decimalMark, readings, volumes);
    }

    public ImportOptions withDecimalMark(@Nullable DecimalMark wanted) {
        return new ImportOptions(mode, repeats, wanted, readings, volumes);
    }

    public ImportOptions with(Reading wanted) {
        Set<Reading> changed = new HashSet<>(readings);
        changed.remove(wanted.opposite());
        changed.add(wanted);
        return new ImportOptions(mode, repeats, decimalMark, Set.copyOf(changed), volumes);
    }

    public ImportOptions withVolumes(Map<String, Long> wanted) {
        return new ImportOptions(mode, repeats, decimalMark, readings, Map.copyOf(wanted));
    }

    public boolean says(Reading reading) {
        return readings.contains(reading);
    }
}
