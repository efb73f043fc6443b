package app.backhaul.analysis.ranks;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** For one provider, the value on each criterion that would alone improve its standing. */
public record WhatItTakes(Standing standing, List<Lever> levers) {

    /**
     * A value is null where none would do.
     *
     * @param next makes an unacceptable provider acceptable, and lifts a ranked one a place
     */
    public record Lever(
            Criterion criterion,
            double now,
            @Nullable Double next,
            @Nullable Double first) {}

    private static final Pattern MEASURED = Pattern.compile("[\\p{Sc}%/]|\\b[A-Z]{3}\\b");

    public static WhatItTakes of(Project project, Ranking ranking, Standing standing) {
        if (standing.rank() == 1 || standing.status() == Standing.Status.INCOMPLETE) {
            return new WhatItTakes(standing, List.of());
        }
        Formulas formulas = new Formulas(project);
        List<Lever> levers = new ArrayList<>();
        for (int i = 0; i < project.criteria().size(); i++) {
            int index = i;
            Criterion criterion = ranking.criterion(i);
            double now = standing.figures().value(i);
            if (Double.isNaN(now)
                    || (!criterion.preference().isScored() && criterion.grade(now) != Grade.UNACCEPTABLE)) {
                continue;
            }
            boolean counted = isCounted(ranking, index);
            DoubleFunction<OptionalDouble> score = value ->
                    scoreIfRanked(ranking, formulas.evaluate(standing.provider(), standing.lot(), index, value));
            DoubleFunction<@Nullable Double> toMatch = rival -> {
                DoublePredicate does =
                        value -> score.apply(value).stream().anyMatch(own -> !Tolerance.exceeds(own, rival));
                Double least = least(criterion, now, does);
                double whole = least == null ? now : least > now ? Math.ceil(least) : Math.floor(least);
                return least != null && counted && does.test(whole) ? Double.valueOf(whole) : least;
            };
            // Drawing level with the next one up already shares its rank.
            double nextUp = standing.isRanked()
                    ? ranking.ranked().get(standing.rank() - 2).score()
                    : Double.MAX_VALUE;
            double leader = ranking.ranked().isEmpty()
                    ? Double.MAX_VALUE
                    : ranking.ranked().get(0).score();
            levers.add(new Lever(criterion, now, toMatch.apply(nextUp), toMatch.apply(leader)));
        }
        return new WhatItTakes(standing, levers);
    }

    /** The lever that has the least way to go for a step up; empty where none would do. */
    public Optional<Lever> easiest() {
        return levers.stream()
                .filter(lever -> lever.next() != null)
                .min(Comparator.comparingDouble(WhatItTakes::effort));
    }

    /** Nobody can offer 3.245 pickups a week. Money and percentages may be whole only by chance. */
    static boolean isCounted(Ranking ranking, int index) {
        Criterion criterion = ranking.criterion(index);
        return !criterion.isDerived()
                && !MEASURED.matcher(criterion.unit()).find()
                && Arrays.stream(ranking.values(index))
                        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    private static double effort(Lever lever) {
        return lever.criterion().preference().isScored()
                ? Math.abs(Objects.requireNonNull(lever.next()) - lever.now())
                        / lever.criterion().span()
                : 0;
    }

    private static OptionalDouble scoreIfRanked(Ranking ranking, Figures figures) {
        for (int i = 0; i < ranking.functions().size(); i++) {
            Criterion criterion = ranking.functions().get(i).criterion();
            if (criterion.preference() != Preference.NONE
                    && (Double.isNaN(figures.value(i)) || criterion.grade(figures.value(i)) == Grade.UNACCEPTABLE)) {
                return OptionalDouble.empty();
            }
        }
        return figures.fault() != null || Double.isNaN(figures.unitCost())
                ? OptionalDouble.empty()
                : OptionalDouble.of(Ranking.score(ranking.functions(), figures));
    }

    /** The value nearest to the present one, on the way to ideal, that does it. */
    private static @Nullable Double least(Criterion criterion, double now, DoublePredicate does) {
        if (criterion.preference() == Preference.REQUIREMENT) {
            Double min = criterion.min();
            double bound = Objects.requireNonNull(min != null && now < min ? min : criterion.max());
            return does.test(bound) ? bound : null;
        }
        for (Side side : criterion.preference().sides()) {
            Limits limits = criterion.limits(side);
            if (limits.deviation(side, 0, now) > 0) {
                double last = limits.get(Limits.COUNT - 1);
                double from = limits.deviation(side, Limits.COUNT - 1, now) > 0 ? last : now;
                return does.test(from)
                        ? Double.valueOf(from)
                        : GridWalk.first(GridWalk.gridOf(criterion), from, limits.get(0), new double[0], does)
                                .map(GridWalk.Crossing::at)
                                .orElse(null);
            }
        }
        return null;
    }
}
