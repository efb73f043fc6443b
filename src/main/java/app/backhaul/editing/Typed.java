package app.backhaul.editing;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import org.jspecify.annotations.Nullable;

/** Reads what the user types or pastes. Where a number could be read in two ways, their locale decides. */
public final class Typed {
    private Typed() {}

    /** Throws for anything else than a number, which may have a currency sign. */
    public static double number(String text) {
        WrittenNumber number = written(text);
        if (number.percent()) {
            throw new BadInputException("A percentage does not fit here.");
        }
        return value(number, 0);
    }

    /** "20" and "20 %" are both 0.2. */
    public static double percentage(String text) {
        return value(written(text), 2);
    }

    /** The value for a provider's field, or null for a blank. Throws, saying why, for one it cannot have. */
    public static @Nullable Double entry(Field field, String text) {
        if (text.isBlank()) {
            return null;
        }
        if (field.isYesNo()) {
            Double answer = Words.yesNo(text);
            if (answer == null) {
                throw new BadInputException("\"" + text.strip() + "\" is neither yes nor no.");
            }
            return answer;
        }
        double value =
                field.isFraction() ? percentage(text) : field.term() != null ? number(text) : measure(field, text);
        field.check(value);
        WrittenNumber number = written(Words.withoutUnit(text, field.unit()));
        PercentScale scale = new PercentScale(field);
        if (!number.percent() && scale.wouldPassForIdeal(value)) {
            throw new BadInputException(
                    text.strip() + " looks like a percentage, but " + scale.expectation() + ". Add the % sign.");
        }
        if (field.isAmount()
                && number.isAmbiguous()
                && number.under(DecimalMark.ofLocale()).scale() > 0) {
            throw new BadInputException(
                    "\"" + text.strip() + "\" could be thousands or decimals. Leave out the mark, or a decimal.");
        }
        return value;
    }

    /** A value or limit of a criterion: 75 % is 75 where its unit is percent, and else 0.75. */
    public static double measure(Field field, String text) {
        WrittenNumber number = written(Words.withoutUnit(text, field.unit()));
        return value(number, number.percent() && !field.isInPercent() ? 2 : 0);
    }

    private static WrittenNumber written(String text) {
        WrittenNumber number = WrittenNumber.parse(text);
        if (number == null) {
            throw new BadInputException(
                    text.isBlank() ? "Enter a number." : "\"" + text.strip() + "\" is not a number.");
        }
        return number;
    }

    private static double value(WrittenNumber number, int shift) {
        double value = number.under(DecimalMark.ofLocale()).movePointLeft(shift).doubleValue();
        Ceilings.usable("The number", value);
        return value;
    }
}
