package app.backhaul.analysis;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Why one ranked provider stands ahead of another. */
public record Duel(Ranking ranking, Standing first, Standing second) {

    /** What the first loses to the second on the criterion at this index; negative where it gains. */
    public double difference(int criterion) {
        return ranking.contribution(first, criterion) - ranking.contribution(second, criterion);
    }

    /** The index of the criterion that does most for the one ahead; -1 when they tie. */
    public int decider() {
        int sign = Integer.compare(first.rank(), second.rank());
        return sign == 0
                ? -1
                : IntStream.range(0, ranking.functions().size())
                        .boxed()
                        .max(Comparator.comparingDouble(c -> sign * difference(c)))
                        .orElseThrow();
    }

    public String sentence() {
        int decider = decider();
        if (decider < 0) {
            return first.name() + " and " + second.name() + " have the same score, and share rank " + first.rank()
                    + ".";
        }
        Standing ahead = first.rank() < second.rank() ? first : second;
        Standing behind = first.rank() < second.rank() ? second : first;
        Criterion criterion = ranking.functions().get(decider).criterion();
        boolean alone = Tolerance.exceeds(Math.abs(difference(decider)), behind.score() - ahead.score());
        Function<Standing, String> value = s -> criterion.describe(s.figures().value(decider)) + " ("
                + criterion.grade(s.figures().value(decider)).label().toLowerCase(Locale.ROOT) + ")";
        return ahead.name() + " is ahead of " + behind.name() + ", and " + criterion.name()
                + (alone ? " decides it: " : " counts most: ") + value.apply(ahead) + " against " + value.apply(behind)
                + ".";
    }
}
