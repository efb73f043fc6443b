package app.backhaul.io.table;

import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a sheet.
 *
 * @param fault why a workbook's cell has no usable value: it is a date, or a formula that was never worked out
 */
public record Entry(
        String text,
        @Nullable WrittenNumber number,
        @Nullable String fault) {
    public static final Entry BLANK = new Entry("", null, null);

    public static Entry of(String raw) {
        String text = Words.tidy(raw);
        // Two ways in which CSV files tell Excel that something is text.
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = text.substring(2, text.length() - 1);
        } else if (text.startsWith("'") && Delimited.needsGuard(text.substring(1))) {
            text = text.substring(1);
        }
        return text.isEmpty() ? BLANK : new Entry(text, WrittenNumber.parse(text), null);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isNumber() {
        return number != null;
    }
}
