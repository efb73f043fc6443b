package app.backhaul.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;

/** How the user writes numbers: as their locale does, unless they have given Windows other marks. */
record Notation(DecimalFormatSymbols symbols) {
    private static final WindowsMarks WINDOWS = WindowsMarks.ofThisComputer();

    static Notation ofUser() {
        return of(Numbers.locale(), WINDOWS);
    }

    static Notation of(Locale locale, WindowsMarks windows) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        windows.applyTo(symbols, locale);
        return new Notation(symbols);
    }

    DecimalMark decimalMark() {
        return symbols.getDecimalSeparator() == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** Whether the user groups thousands with this character. Those who use the Arabic marks type a comma for it. */
    boolean groupsWith(char mark) {
        return symbols.getGroupingSeparator() == mark || (mark == ',' && symbols.getDecimalSeparator() == '\u066B');
    }

    /** The locale's format, with the user's marks. */
    NumberFormat applyTo(NumberFormat format) {
        if (format instanceof DecimalFormat decimal) {
            decimal.setDecimalFormatSymbols(symbols);
        }
        return format;
    }
}
