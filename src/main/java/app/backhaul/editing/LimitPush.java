package app.backhaul.editing;

import app.backhaul.arithmetic.Grid;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes room for a limit that is typed past its neighbours. No limit moves that is not in its way. */
public final class LimitPush {
    private LimitPush() {}

    public static Criterion moved(Criterion criterion, LimitPosition position, double value) {
        List<LimitPosition> all = criterion.positions();
        // A target's lower first limit is not listed, and is the same as its upper one.
        int place = all.contains(position) ? all.indexOf(position) : all.size() / 2;
        int direction = value > criterion.limit(position) ? 1 : -1;
        List<LimitPosition> ahead = IntStream.iterate(
                        place + direction, i -> i >= 0 && i < all.size(), i -> i + direction)
                .mapToObj(all::get)
                .toList();
        List<LimitPosition> passed = ahead.stream()
                .takeWhile(next -> direction * (criterion.limit(next) - value) <= 0)
                .toList();
        Criterion moved = criterion.withLimit(position, value);
        if (passed.isEmpty()) {
            return moved;
        }
        if (passed.size() < ahead.size()) {
            return spread(moved, passed, value, criterion.limit(ahead.get(passed.size())), passed.size() + 1);
        }
        BigDecimal shift = BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(criterion.limit(position)));
        for (LimitPosition each : passed) {
            moved = moved.withLimit(
                    each, BigDecimal.valueOf(criterion.limit(each)).add(shift).doubleValue());
        }
        double farthest = moved.limit(passed.get(passed.size() - 1));
        OptionalDouble end = endOfScale(criterion, value, direction);
        return end.isPresent() && direction * (farthest - end.getAsDouble()) > 0
                ? spread(moved, passed, value, end.getAsDouble(), passed.size())
                : moved;
    }

    /** Limits are not pushed below 0, nor above 100 %, unless the typed one is there itself. */
    private static OptionalDouble endOfScale(Criterion criterion, double value, int direction) {
        if (direction < 0) {
            return value > 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return value < 100 && Field.of(criterion).isInPercent() ? OptionalDouble.of(100) : OptionalDouble.empty();
    }

    private static Criterion spread(
            Criterion criterion, List<LimitPosition> passed, double from, double to, int steps) {
        double step = (to - from) / steps;
        Grid grid = Grid.of(Math.abs(step), 10);
        Criterion spread = criterion;
        for (int i = 0; i < passed.size(); i++) {
            spread = spread.withLimit(passed.get(i), grid.snap(from + (i + 1) * step));
        }
        return spread;
    }
}
