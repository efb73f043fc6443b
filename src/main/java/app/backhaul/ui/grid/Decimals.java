package app.backhaul.ui.grid;

import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Zeros that let the figures of a column be compared down it. No digit is hidden. */
public record Decimals(int count) {
    public static final Decimals CENTS = new Decimals(2);

    private static final int MOST_PADDED = 3;
    private static final MathContext TYPED = new MathContext(12);

    /** Those of the finest figure, passing over any that is very fine. */
    public static Decimals of(DoubleStream column) {
        return new Decimals(column.filter(Double::isFinite)
                .mapToInt(Decimals::places)
                .filter(places -> places <= MOST_PADDED)
                .max()
                .orElse(0));
    }

    public String text(double value) {
        return places(value) < count ? Numbers.fixed(value, count) : Numbers.plain(value);
    }

    private static int places(double value) {
        return Math.max(
                0, BigDecimal.valueOf(value).round(TYPED).stripTrailingZeros().scale());
    }
}
