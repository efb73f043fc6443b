package app.backhaul.io.importing;

import java.util.Map;

/**
 * What one column becomes, and how it is read.
 *
 * @param words the numbers that its words stand for
 * @param doubt what Backhaul could not tell about it, until the user says
 */
public record ColumnChoice<T>(T target, Match.Scale scale, Map<String, Double> words, Doubt doubt) {
    public enum Doubt {
        NONE,
        /** Whether it has the providers' names. */
        NAME,
        /** Whether it is the unit cost. */
        COST,
        /** Whether smaller or larger is better. */
        DIRECTION,
        /** Whether it makes lots or price breaks. */
        SHAPE
    }

    public static <T> ColumnChoice<T> of(T target) {
        return new ColumnChoice<>(target, Match.Scale.AUTOMATIC, Map.of(), Doubt.NONE);
    }

    /** The user's word ends any doubt. */
    public ColumnChoice<T> withTarget(T wanted) {
        return new ColumnChoice<>(wanted, scale, words, Doubt.NONE);
    }

    public ColumnChoice<T> withScale(Match.Scale wanted) {
        return new ColumnChoice<>(target, wanted, words, doubt);
    }

    public ColumnChoice<T> withWords(Map<String, Double> wanted) {
        return new ColumnChoice<>(target, scale, wanted, doubt);
    }

    public ColumnChoice<T> withDoubt(Doubt wanted) {
        return new ColumnChoice<>(target, scale, words, wanted);
    }
}
