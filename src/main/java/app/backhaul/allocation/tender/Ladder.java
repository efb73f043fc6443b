package app.backhaul.allocation.tender;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.engine.Verdict;
import app.backhaul.allocation.tender.model.Formulation;
import app.backhaul.allocation.tender.model.Grain;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Point;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Rounding;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question by ever dearer means, and stops as soon as its split is close enough to its bound: the linear
 * program, then whole choices with fractional quantities, then whole quantities near those, and last everything whole.
 */
final class Ladder {
    /** The share of a gap that is left to the solver; the rest is for rounding. */
    private static final double SOLVERS_SHARE = 0.7;

    private static final long NEARBY_NODES = 200;
    private static final double NOISE = 1e-9;

    private final Searches searches;
    private final Tender tender;
    private final Effort effort;

    /** For the integer searches. What they find is still rounded, until the deadline of the whole call. */
    private final Deadline share;

    private Question question;
    private @Nullable Split best;
    private double bound = Double.NEGATIVE_INFINITY;

    /** Whether what is left of the gap is rounding's doing, and no other choices would close it. */
    private boolean choicesAreSettled;

    private Solution.Proof proof = Solution.Proof.PROVEN;

    Ladder(Searches searches, Question question, Effort effort, Deadline share) {
        this.searches = searches;
        this.tender = searches.tender;
        this.question = question;
        this.effort = effort;
        this.share = share;
        if (question.rise() != null) {
            bound = -question.rise().to();
        }
    }

    /** The known splits need not be admitted. */
    Found climb(List<Split> known) {
        known.forEach(this::offer);
        relax();
        if (narrow() && !tender.isSmall()) {
            relax();
        }
        if (effort.nodes() > 0) {
            search(effort.wanted(), effort.nodes());
        }
        if (effort.persists()) {
            if (!(question.limitsRise() && tender.isSmall()) && !choicesAreSettled) {
                search(effort.needed(), Engine.UNLIMITED);
            }
            if (question.limitsRise()) {
                bisect(Objects.requireNonNull(question.rise()));
            } else if (!tender.isSmall()) {
                whole(Grain.WHOLE, effort.needed(), Engine.UNLIMITED);
            }
        }
        if (best == null && bound == Double.POSITIVE_INFINITY) {
            return new Found(null, bound, Solution.Proof.PROVEN);
        }
        return new Found(
                best,
                best == null ? bound : Math.min(bound, question.value(best)),
                proof.and(Solution.Proof.of(!effort.persists() || isWithin(effort.needed()))));
    }

    /** The best split that rounding gives under choices that are made. It proves nothing. */
    @Nullable
    Split under(Menu chosen) {
        settle(chosen);
        return best;
    }

    private void relax() {
        if (isWithin(effort.wanted()) || !hasTime(searches.deadline)) {
            return;
        }
        Relaxation relaxed = searches.relaxed(question);
        // Where a split is known, "impossible" is the solver's rounding error.
        if (best == null || !relaxed.verdict().isImpossible()) {
            note(relaxed.verdict());
        }
        if (relaxed.point() != null && !isWithin(effort.wanted())) {
            Menu chosen = relaxed.menu().chosenFor(tender, relaxed.point().quantities());
            if (relaxed.menu().hasChoices()) {
                settle(chosen);
            } else {
                round(chosen, relaxed.point());
            }
        }
    }

    /** The closer a rise is hemmed in, the tighter its model. Says whether that is worth another relaxation. */
    private boolean narrow() {
        Question.Rise rise = question.rise();
        if (rise == null || !rise.ofLimits() || isWithin(effort.wanted()) || !searches.hasChoices()) {
            return false;
        }
        double from = best == null ? rise.from() : Math.max(rise.from(), rise.reached(best) - Question.SAME_LEVEL);
        question = question.raising(rise.between(from, Math.max(from, Math.min(rise.to(), -bound + 1e-6))));
        return true;
    }

    private void search(double gap, long nodes) {
        narrow();
        if (tender.isSmall()) {
            whole(Grain.WHOLE, gap, nodes);
        } else if (searches.hasChoices() && !isWithin(gap) && hasTime(share)) {
            Formulation choices = searches.formulate(Menu.of(tender, question), question, Grain.CHOICES);
            double[] values = note(integer(choices, SOLVERS_SHARE * gap, nodes)).values();
            choicesAreSettled =
                    values != null && choices.point(values).value() - bound <= SOLVERS_SHARE * effort.needed();
            if (values != null && !settle(choices.chosen(values))) {
                round(choices.chosen(values), choices.point(values));
            }
        }
    }

    /** Finds the best quantities under choices that are made, and says whether there were any. */
    private boolean settle(Menu chosen) {
        Relaxation linear = Relaxation.of(searches, chosen, question, Grain.RELAXED);
        proof = proof.and(linear.verdict().proof());
        if (linear.point() != null && (best == null || linear.point().value() < question.value(best))) {
            round(chosen, linear.point());
        }
        return linear.point() != null;
    }

    private void round(Menu chosen, Point point) {
        Split rounded = Rounding.of(tender, chosen, question, point, searches.deadline);
        if (rounded == null && !tender.isSmall()) {
            Point roomy =
                    Relaxation.of(searches, chosen, question, Grain.CUSHIONED).point();
            rounded = roomy == null ? null : Rounding.of(tender, chosen, question, roomy, searches.deadline);
        }
        offer(rounded);

        boolean roundsBadly =
                best == null || question.value(best) - point.value() > (1 - SOLVERS_SHARE) * effort.needed();
        if (hasTime(searches.deadline) && roundsBadly && !isWithin(effort.needed()) && !tender.isSmall()) {
            roundNearby(chosen, point);
        }
    }

    private void roundNearby(Menu chosen, Point point) {
        Formulation near = searches.formulate(chosen, question, Grain.near(point));
        Verdict verdict =
                searches.engine.integer(near.program, effort.needed() / 10, NEARBY_NODES, null, searches.deadline);
        proof = proof.and(verdict.proof());
        offer(near, verdict);
    }

    /** At a fixed level each limit bounds a sum of whole numbers, which a solver can reason about far better than a rising one. */
    private void bisect(Question.Rise rise) {
        boolean justAbove = false;
        while (!isWithin(effort.needed()) && proof == Solution.Proof.PROVEN) {
            double near = best == null ? rise.from() : rise.reached(best) + 0.99 * effort.needed();
            double level = justAbove || best == null ? near : Math.max(near, (near - bound) / 2);
            Question there = question.settledAt(level).minimising(searches.loweringBoth());
            Found found = new Ladder(searches, there, Effort.ANY, share).climb(List.of());
            proof = proof.and(found.proof());
            offer(found.split());
            if (found.isImpossible()) {
                bound = best == null ? Double.POSITIVE_INFINITY : Math.max(bound, -level);
            }
            justAbove = !justAbove && found.split() != null;
        }
    }

    private void whole(Grain grain, double gap, long nodes) {
        if (isWithin(gap) || !hasTime(share)) {
            return;
        }
        Formulation whole = searches.formulate(Menu.of(tender, question), question, grain);
        Verdict verdict = integer(whole, 0.99 * gap, nodes);
        proof = proof.and(verdict.proof());
        if (grain.margin() > 0) {
            offer(whole, verdict);
        } else if (!offer(whole, note(verdict)) && verdict.values() != null) {
            // Its tolerance has let it past a limit.
            roundNearby(whole.chosen(verdict.values()), whole.point(verdict.values()));
            whole(Grain.WHOLE_WITH_MARGIN, effort.needed(), nodes);
        }
    }

    /** Asked before a model is built, which for a large tender takes a while. */
    private boolean hasTime(Deadline deadline) {
        boolean left = !deadline.isUp();
        proof = proof.and(Solution.Proof.of(left));
        return left;
    }

    private Verdict integer(Formulation formulation, double gap, long nodes) {
        return searches.engine.integer(
                formulation.program, gap, nodes, best == null || share.isUp() ? null : formulation.values(best), share);
    }

    private Verdict note(Verdict verdict) {
        bound = Math.max(bound, verdict.bound());
        proof = proof.and(verdict.proof());
        return verdict;
    }

    private boolean offer(Formulation formulation, Verdict verdict) {
        return verdict.values() != null
                && offer(tender.split(formulation.point(verdict.values()).rounded()));
    }

    private boolean offer(@Nullable Split split) {
        if (split == null || !question.admits(split)) {
            return false;
        }
        best = best == null || question.value(split) < question.value(best) ? split : best;
        return true;
    }

    private boolean isWithin(double gap) {
        if (best == null) {
            return bound == Double.POSITIVE_INFINITY;
        }
        double value = question.value(best);
        return value - bound <= gap + NOISE * Math.min(1, Math.abs(value));
    }
}
