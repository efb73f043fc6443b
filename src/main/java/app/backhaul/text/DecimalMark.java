package app.backhaul.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which of point and comma starts the decimals. The other one groups thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final Pattern form;

    DecimalMark(char decimal, char grouping) {
        String marks = "[" + grouping + " ']";
        // Groups of three, or Indian groups of two before the last three.
        String whole =
                "\\d*|[1-9]\\d{0,2}(?:" + marks + "\\d{3})+|[1-9]\\d?(?:" + marks + "\\d{2})+" + marks + "\\d{3}";
        form = Pattern.compile("(" + whole + ")(?:[" + decimal + "](\\d*|-))?([eE][+-]?\\d{1,3})?");
    }

    /** Null where the digits make no number under this mark. */
    @Nullable
    BigDecimal read(String digits) {
        Matcher parts = form.matcher(digits);
        if (!parts.matches()) {
            return null;
        }
        String whole = digitsOf(parts.group(1));
        String fraction = digitsOf(parts.group(2));
        return whole.isEmpty() && fraction.isEmpty()
                ? null
                : new BigDecimal("0" + whole + "." + fraction + Objects.requireNonNullElse(parts.group(3), ""));
    }

    private static String digitsOf(@Nullable String text) {
        StringBuilder digits = new StringBuilder();
        Objects.requireNonNullElse(text, "").chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        return digits.toString();
    }
}
