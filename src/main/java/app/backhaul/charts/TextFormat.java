package app.backhaul.charts;

import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lets an axis label its ticks with any function. */
final class TextFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;
    private static final String[] MULTIPLES = {"", "k", "M", "G", "T"};

    private final transient DoubleFunction<String> text;

    TextFormat(DoubleFunction<String> text) {
        this.text = text;
    }

    /** Three digits in five characters or so: 0.55, 20.4, 1.2k. */
    static String compact(double value) {
        int thousands = (int) Math.max(0, Math.min(MULTIPLES.length - 1, Math.log10(Math.abs(value)) / 3));
        double scaled = value / Math.pow(1000, thousands);
        return Numbers.plain(BigDecimal.valueOf(scaled)
                        .round(new MathContext(Math.abs(scaled) < 1 ? 2 : 3))
                        .doubleValue())
                + MULTIPLES[thousands];
    }

    // NumberFormat dictates the StringBuffer.
    @Override
    @SuppressWarnings("JdkObsolete")
    public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
        return out.append(text.apply(number));
    }

    @Override
    public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
        return format((double) number, out, position);
    }

    @Override
    public @Nullable Number parse(String source, ParsePosition position) {
        return null;
    }
}
