package app.backhaul.io.table;

import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a sheet.
 *
 * @param text as a user would recognise it; a workbook's date is in ISO form, such as 2026-03-31 or 2026-03-31T14:30
 * @param fault why a workbook's cell has no number to give
 */
public record Entry(
        String text,
        @Nullable WrittenNumber number,
        @Nullable Fault fault) {
    public static final Entry BLANK = new Entry("", null, null);

    /** Excel's Accounting format writes 0 as a dash with space on both sides. A bare dash may mean anything. */
    private static final Pattern PADDED_DASH = Pattern.compile("\\h+-\\h+");

    private static final Entry DASH_FOR_ZERO = new Entry("-", WrittenNumber.exactly(BigDecimal.ZERO, false, ""), null);

    public enum Fault {
        DATE("is a date; Excel may have turned a number into one"),
        TIME("is a time or a duration, and not a number; write it as a number of hours, minutes or days"),
        ERROR("is an Excel error"),
        NOT_CALCULATED(
                "is a formula that was not calculated, so it has no saved value; open the file in Excel and save it"),
        TOO_LARGE("is too large");

        private final String reason;

        Fault(String reason) {
            this.reason = reason;
        }

        /** To follow the cell's text in a sentence. */
        public String reason() {
            return reason;
        }
    }

    /** A field of a text file. */
    static Entry ofField(String raw) {
        String text = Words.tidy(raw);
        // Two ways in which CSV files tell Excel that something is text.
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return ofText(text.substring(2, text.length() - 1));
        }
        return text.startsWith("'") && Delimited.needsGuard(text.substring(1))
                ? ofTidy(text.substring(1))
                : ofText(raw, text);
    }

    /** Text, which may spell a number. */
    static Entry ofText(String raw) {
        return ofText(raw, Words.tidy(raw));
    }

    static Entry ofBoolean(boolean value) {
        return new Entry(value ? "TRUE" : "FALSE", null, null);
    }

    static Entry ofError(String code) {
        return new Entry(code.isBlank() ? "#ERROR" : code.strip(), null, Fault.ERROR);
    }

    static Entry notCalculated(String formula) {
        return new Entry("=" + formula, null, Fault.NOT_CALCULATED);
    }

    /** From a date or time that the file spells out in ISO form. */
    static Entry ofIsoDate(String iso) {
        boolean isDate = iso.matches("\\d{4}-.*") && !iso.startsWith("1899-12-3");
        return new Entry(
                iso.replaceFirst("(:00(\\.0+)?)?Z?$", "").replaceFirst("T00:00$|^1899-12-3.T", ""),
                null,
                isDate ? Fault.DATE : Fault.TIME);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isNumber() {
        return number != null;
    }

    public boolean isDashForZero() {
        return equals(DASH_FOR_ZERO);
    }

    private static Entry ofText(String raw, String tidy) {
        return tidy.equals("-") && PADDED_DASH.matcher(raw).matches() ? DASH_FOR_ZERO : ofTidy(tidy);
    }

    private static Entry ofTidy(String text) {
        // No number has a colon, and a log has too many times of day for the whole grammar.
        return text.isEmpty() ? BLANK : new Entry(text, text.indexOf(':') < 0 ? WrittenNumber.parse(text) : null, null);
    }
}
