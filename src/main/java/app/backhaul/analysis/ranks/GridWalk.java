package app.backhaul.analysis.ranks;

import app.backhaul.arithmetic.Grid;
import app.backhaul.model.criteria.Criterion;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds where something first becomes true on the way from one value to another, to a grid's precision. */
final class GridWalk {
    /** The last value at which it was false, and the next, at which it is true. */
    record Crossing(double before, double at) {}

    private static final int STRIDES = 48;

    private GridWalk() {}

    /** It need not stay true once it is, so the walk strides first, and also treads on each landmark, then bisects. */
    static Optional<Crossing> first(Grid grid, double from, double to, double[] landmarks, DoublePredicate happens) {
        int direction = to > from ? 1 : -1;
        long start = grid.next(from, direction);
        long steps = Math.max(0, direction * (grid.next(to, -direction) - start) + 1) + 1;
        LongToDoubleFunction valueAt =
                step -> step == 0 ? from : step == steps ? to : grid.at(start + direction * (step - 1));
        long[] stops = LongStream.concat(
                        IntStream.rangeClosed(1, STRIDES)
                                .mapToLong(i -> Math.round(steps * (1 - Math.cos(Math.PI * i / STRIDES)) / 2)),
                        Arrays.stream(landmarks)
                                .mapToLong(mark -> direction * (grid.next(mark, direction) - start))
                                .flatMap(step -> LongStream.of(step, step + 1)))
                .filter(step -> step > 0 && step <= steps)
                .sorted()
                .distinct()
                .toArray();
        long before = 0;
        for (long stop : stops) {
            if (happens.test(valueAt.applyAsDouble(stop))) {
                long at = stop;
                while (at - before > 1) {
                    long middle = (before + at) / 2;
                    if (happens.test(valueAt.applyAsDouble(middle))) {
                        at = middle;
                    } else {
                        before = middle;
                    }
                }
                return Optional.of(new Crossing(valueAt.applyAsDouble(before), valueAt.applyAsDouble(at)));
            }
            before = stop;
        }
        return Optional.empty();
    }

    /** A thousandth of a scored criterion's limits, or a little finer. */
    static Grid gridOf(Criterion criterion) {
        return Grid.of(criterion.span(), 1000);
    }
}
