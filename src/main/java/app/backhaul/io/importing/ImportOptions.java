package app.backhaul.io.importing;

import app.backhaul.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/** What the user has decided about a table as a whole. With no decimal mark, the table's own numbers must show it. */
public record ImportOptions(
        Mode mode, Repeats repeats, @Nullable DecimalMark decimalMark) {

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

        public String label() {
            return label;
        }
    }

    public ImportOptions withMode(Mode wanted) {
        return new ImportOptions(wanted, repeats, decimalMark);
    }

    public ImportOptions withRepeats(Repeats wanted) {
        return new ImportOptions(mode, wanted, decimalMark);
    }

    public ImportOptions withDecimalMark(@Nullable DecimalMark wanted) {
        return new ImportOptions(mode, repeats, wanted);
    }
}
