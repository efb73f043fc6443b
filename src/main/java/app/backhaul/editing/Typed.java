package app.backhaul.editing;

import app.backhaul.model.Ceilings;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.BadInputException;
import app.backhaul.text.WordScale;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import org.jspecify.annotations.Nullable;

/** Reads what the user types or pastes. A number that could be read in two ways is refused, naming both. */
public final class Typed {
    private Typed() {}

    /** Throws for anything else than a number, which may have a currency sign. */
    public static double number(String text) {
        return value(withoutPercent(text), false, 0);
    }

    /** A number of returns or a sum of money, in which "30.125" is more likely thousands than three decimals. */
    public static double amount(String text) {
        return value(withoutPercent(text), true, 0);
    }

    /** "20" and "20 %" are both 0.2. */
    public static double percentage(String text) {
        return value(written(text), false, 2);
    }

    /** The value for a provider's field, or null for a blank. Throws, saying why, for one it cannot have. */
    public static @Nullable Double entry(Field field, String text) {
        if (text.isBlank()) {
            return null;
        }
        Double answer = answer(field, text);
        if (answer != null) {
            return answer;
        }
        if (field.isYesNo()) {
            throw new BadInputException("\"" + text.strip() + "\" is neither yes nor no.");
        }
        WrittenNumber number = field.kind() != null && !field.isFraction()
                ? withoutPercent(text)
                : written(Words.withoutUnit(text, field.unit()));
        double value = value(number, field.isAmount(), field.isFraction() ? 2 : shift(field, number));
        field.check(value);
        if (WordScale.ofUnit(field.unit()).filter(words -> !words.covers(value)).isPresent()) {
            throw new BadInputException(
                    text.strip() + " is not on the scale from " + WordScale.shortened(field.unit()) + ".");
        }
        PercentScale scale = new PercentScale(field);
        if (!number.percent() && scale.wouldPassForIdeal(value)) {
            throw new BadInputException(
                    text.strip() + " looks like a percentage, but " + scale.expectation() + ". Add the % sign.");
        }
        return value;
    }

    /** A value or limit of a criterion: 75 % is 75 where its unit is percent, and else 0.75. */
    public static double measure(Field field, String text) {
        Double answer = answer(field, text);
        if (answer != null) {
            return answer;
        }
        WrittenNumber number = written(Words.withoutUnit(text, field.unit()));
        return value(number, false, shift(field, number));
    }

    /** Goes by the unit, which holds a scale's words, and lets a yes/no criterion take its own even while it is scored. */
    private static @Nullable Double answer(Field field, String text) {
        return field.unit().equalsIgnoreCase(Criterion.YES_NO)
                ? Words.yesNo(text)
                : WordScale.ofUnit(field.unit())
                        .flatMap(scale -> scale.numberOf(text))
                        .orElse(null);
    }

    private static int shift(Field field, WrittenNumber number) {
        return number.percent() && !field.isInPercent() ? 2 : 0;
    }

    private static WrittenNumber withoutPercent(String text) {
        WrittenNumber number = written(text);
        if (number.percent()) {
            throw new BadInputException("A percentage does not fit here.");
        }
        return number;
    }

    private static WrittenNumber written(String text) {
        WrittenNumber number = WrittenNumber.parse(text);
        if (number == null) {
            throw new BadInputException(
                    text.isBlank() ? "Enter a number." : "\"" + text.strip() + "\" is not a number.");
        }
        return number;
    }

    private static double value(WrittenNumber number, boolean isAmount, int shift) {
        double value = number.asTyped(isAmount).movePointLeft(shift).doubleValue();
        Ceilings.usable("The number", value);
        return value;
    }
}
