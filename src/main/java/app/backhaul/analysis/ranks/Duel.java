package app.backhaul.analysis.ranks;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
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

    public Standing ahead() {
        return first.rank() < second.rank() ? first : second;
    }

    public Standing behind() {
        return first.rank() < second.rank() ? second : first;
    }

    /** Whether the order would turn without the decider. */
    public boolean isDecidedByOne() {
        return Tolerance.exceeds(Math.abs(difference(decider())), behind().score() - ahead().score());
    }
}
