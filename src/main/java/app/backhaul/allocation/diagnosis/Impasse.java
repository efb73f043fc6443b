package app.backhaul.allocation.diagnosis;

/** The plain arithmetic by which a conflict's restrictions leave no split. */
public sealed interface Impasse {
    record OverPromised(long promised, long returns) implements Impasse {}

    record CannotTake(String provider, long least, long most) implements Impasse {}

    record TooFewUsable(long providers) implements Impasse {}

    record TooManyUsed(long providers) implements Impasse {}

    /** At most so many providers can be used, and they cover this much. */
    record Uncovered(long providers, long covered, long returns) implements Impasse {}

    record OrdersTooLarge(long smallest, long returns) implements Impasse {}

    /** Nothing simpler shows it. */
    record NoFit(long returns) implements Impasse {}
}
