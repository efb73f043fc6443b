package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Priority;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which splits are admitted, and which of them is best. The best has the lowest {@link #value}: its aim, less the level
 * that it reaches where there is a {@link Rise}.
 *
 * @param level the limits hold at this level at least
 * @param caps hard, on the totals
 * @param before the quantities from which moves are counted; empty where none are
 * @param held quantities that are settled, by offer
 */
@SuppressWarnings("ArrayRecordComponent")
public record Question(
        double level, Aim aim, @Nullable Rise rise, List<Cap> caps, long[] before, Map<Integer, Long> held) {
    /** Lets in the splits whose level differs only by rounding. */
    public static final double SAME_LEVEL = 1e-10;

    private static final double SAME_TOTAL = 1e-12;
    private static final long[] NOBODY = {};

    /** The weighted sum may be at most this. */
    public record Cap(Aim weights, double most) {}

    /**
     * A level to maximise, between two that are known to enclose it.
     *
     * @param ofLimits whether the limits' memberships count
     * @param goals null where the goals' do not
     */
    public record Rise(
            double from,
            double to,
            boolean ofLimits,
            @Nullable GoalBounds goals,
            Priority priority) {
        public double reached(Split split) {
            double reached = Math.min(to, ofLimits ? split.level() : to);
            return goals == null
                    ? reached
                    : Math.min(
                            reached,
                            priority.least(
                                    membership(goals.score(), split.score()), membership(goals.cost(), split.cost())));
        }

        public Rise between(double lower, double upper) {
            return new Rise(lower, upper, ofLimits, goals, priority);
        }

        private static double membership(GoalBounds.Span span, double total) {
            return span.isFlat() ? Double.POSITIVE_INFINITY : span.membership(total);
        }
    }

    public static Question at(double level) {
        return new Question(Math.max(0, level), Aim.NONE, null, List.of(), NOBODY, Map.of());
    }

    public Question atLevel(double other) {
        return new Question(Math.max(0, other), aim, rise, caps, before, held);
    }

    public Question minimising(Aim other) {
        return new Question(level, other, rise, caps, before, held);
    }

    public Question raising(@Nullable Rise other) {
        return new Question(
                other != null && other.ofLimits ? Math.max(0, other.from) : level, aim, other, caps, before, held);
    }

    public Question capped(Aim weights, double most) {
        return Double.isInfinite(most) || weights.equals(Aim.NONE)
                ? this
                : new Question(
                        level,
                        aim,
                        rise,
                        Stream.concat(caps.stream(), Stream.of(new Cap(weights, most + SAME_TOTAL * Math.abs(most))))
                                .toList(),
                        before,
                        held);
    }

    public Question costingAtMost(double most) {
        return capped(Aim.of(0, 1), most);
    }

    public Question scoringAtMost(double most) {
        return capped(Aim.of(1, 0), most);
    }

    public Question movingFrom(long[] quantities) {
        return new Question(level, aim, rise, caps, quantities, held);
    }

    public Question holding(int offer, long quantity) {
        Map<Integer, Long> more = new HashMap<>(held);
        more.put(offer, quantity);
        return new Question(level, aim, rise, caps, before, more);
    }

    /** The splits that reach this level of its rise, with nothing left to raise. */
    public Question settledAt(double reached) {
        Rise settled = Objects.requireNonNull(rise);
        Question question = raising(null).atLevel(settled.ofLimits ? reached : level);
        GoalBounds goals = settled.goals;
        if (goals != null && settled.priority.score() > 0) {
            question = question.scoringAtMost(goals.score().capAt(reached * settled.priority.score()));
        }
        if (goals != null && settled.priority.cost() > 0) {
            question = question.costingAtMost(goals.cost().capAt(reached * settled.priority.cost()));
        }
        return question;
    }

    public boolean limitsRise() {
        return rise != null && rise.ofLimits;
    }

    /** A split may fall short of a rise: it then has a poor value. */
    public boolean admits(Split split) {
        return (limitsRise() || split.level() >= level - SAME_LEVEL)
                && caps.stream().allMatch(cap -> sum(cap.weights, split) <= cap.most)
                && held.entrySet().stream().allMatch(e -> split.numbered()[e.getKey()] == e.getValue());
    }

    public double value(Split split) {
        return sum(aim, split) - (rise == null ? 0 : rise.reached(split));
    }

    private double sum(Aim weights, Split split) {
        return weights.ofTotals(split)
                + (weights.moved() == 0 ? 0 : weights.moved() * split.movedFrom(before))
                + (weights.quantity() == 0 ? 0 : weights.quantity() * split.numbered()[weights.offer()]);
    }
}
