package app.backhaul.allocation.tender;

import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.engine.Effort;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.engine.Verdict;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question by ever dearer means, and stops as soon as its split is close enough to its bound: the linear
 * program, then whole choices with fractional quantities, then whole quantities near those, and last everything whole.
 */
final class Ladder {
    /** The share of a gap that is left to the solver; the rest is for rounding. */
    private static final double SOLVERS_SHARE = 0.6;

    private static final long NEARBY_NODES = 200;

    /** Where a rise ends at the limits, whole quantities may fit only a little below it. */
    private static final double[] LEVEL_RETREATS = {0, 2e-4, 8e-4, 3e-3, 2e-2};

    private static final double ROUNDING_NOISE = 1e-9;

    @SuppressWarnings("ArrayRecordComponent")
    private record Fractional(Menu chosen, double[] quantities, double level) {}

    private final Tender tender;
    private final Engine engine;
    private final Question question;
    private final Effort effort;
    private final Deadline deadline;
    private final Menu menu;
    private @Nullable Split best;
    private @Nullable Fractional fractional;
    private double bound = Double.NEGATIVE_INFINITY;
    private Solution.Proof proof = Solution.Proof.PROVEN;

    Ladder(Tender tender, Engine engine, Question question, Effort effort, Deadline deadline) {
        this.tender = tender;
        this.engine = engine;
        this.question = question;
        this.effort = effort;
        this.deadline = deadline;
        menu = Menu.of(tender, question);
    }

    /** The known splits need not be admitted. */
    Found climb(List<Split> known) {
        known.forEach(this::offer);
        if (best != null && wantsAny()) {
            return new Found(best, 0, proof);
        }
        relax();
        if (tender.isSmall()) {
            whole(Grain.WHOLE, effort);
        } else {
            if (menu.hasChoices() && !isWithin(effort.wanted())) {
                choose();
            }
            if (!isWithin(effort.needed())) {
                roundNearby();
            }
            if (!isWithin(effort.needed()) && !effort.isBrief()) {
                probeAbove();
                whole(Grain.WHOLE, new Effort(effort.needed(), effort.nodes(), effort.needed()));
            }
        }
        return found();
    }

    /** The best that rounding gives under the choices of these quantities. It proves nothing. */
    @Nullable
    Split keepingChoicesOf(long[] quantities) {
        settle(menu.chosenFor(tender, quantities));
        return best;
    }

    private void relax() {
        Formulation relaxed = new Formulation(tender, menu, question, Grain.RELAXED);
        double[] values = note(engine.linear(relaxed.program, deadline)).values();
        if (values != null) {
            double[] quantities = relaxed.quantities(values);
            Menu chosen = menu.chosenFor(tender, quantities);
            if (menu.hasChoices()) {
                settle(chosen);
            } else {
                round(new Fractional(chosen, quantities, relaxed.level(values)));
            }
        }
    }

    private void choose() {
        Formulation choices = new Formulation(tender, menu, question, Grain.CHOICES);
        double[] values = note(engine.integer(choices.program, effort.times(SOLVERS_SHARE), start(choices), deadline))
                .values();
        if (values != null) {
            Menu chosen = choices.chosen(values);
            if (!settle(chosen)) {
                round(new Fractional(chosen, choices.quantities(values), choices.level(values)));
            }
        }
    }

    /** Finds the best quantities under choices that are made, and says whether there were any. */
    private boolean settle(Menu chosen) {
        Formulation linear = new Formulation(tender, chosen, question, Grain.RELAXED);
        Verdict verdict = engine.linear(linear.program, deadline);
        proof = proof.and(verdict.proof());
        if (verdict.values() != null) {
            round(new Fractional(chosen, linear.quantities(verdict.values()), linear.level(verdict.values())));
        }
        return verdict.values() != null;
    }

    private void round(Fractional point) {
        fractional = point;
        boolean rises = question.rise() != null && question.rise().ofLimits();
        // What a stopped solver had found is still worth a moment's rounding.
        Deadline limit = deadline.isUp() ? Deadline.after(Duration.ofMillis(50), () -> false) : deadline;
        for (double retreat : LEVEL_RETREATS) {
            Split split = Rounding.of(
                    tender, point.chosen, question, point.quantities, Math.max(0, point.level - retreat), limit);
            offer(split);
            if (split != null || !rises) {
                break;
            }
        }
        proof = proof.and(Solution.Proof.of(!deadline.isUp()));
    }

    private void roundNearby() {
        if (fractional != null) {
            Formulation near = new Formulation(tender, fractional.chosen, question, Grain.near(fractional.quantities));
            Verdict verdict = engine.integer(
                    near.program,
                    new Effort(effort.isBrief() ? effort.wanted() : effort.needed() / 4, NEARBY_NODES, 0).brief(),
                    null,
                    deadline);
            proof = proof.and(verdict.proof());
            offer(near, verdict);
        }
    }

    /** At a fixed level each capacity is a whole number, which can show that nothing lies a gap above the best. */
    private void probeAbove() {
        Question.Rise rise = question.rise();
        while (rise != null
                && rise.ofLimits()
                && best != null
                && !isWithin(effort.needed())
                && proof == Solution.Proof.PROVEN) {
            Split before = best;
            double above = rise.reached(before) + 0.9 * effort.needed();
            Ladder probe = new Ladder(
                    tender, engine, question.raising(rise.between(above, rise.to())), effort.brief(), deadline);
            probe.relax();
            if (probe.menu.hasChoices() && probe.bound < Double.POSITIVE_INFINITY) {
                probe.choose();
            }
            probe.roundNearby();
            proof = proof.and(probe.proof);
            offer(probe.best);
            if (question.aim().equals(Aim.NONE)) {
                bound = Math.max(bound, Math.min(-above, probe.bound));
            }
            if (question.value(best) > question.value(before) - effort.needed() / 10) {
                return;
            }
        }
    }

    private void whole(Grain grain, Effort wholeEffort) {
        if (isWithin(wholeEffort.wanted())) {
            return;
        }
        Formulation whole = new Formulation(tender, menu, question, grain);
        Verdict verdict = engine.integer(whole.program, wholeEffort.times(0.99), start(whole), deadline);
        if (grain.margin() == 0) {
            note(verdict);
        }
        proof = proof.and(verdict.proof());
        if (!offer(whole, verdict) && verdict.values() != null && grain.margin() == 0) {
            fractional = new Fractional(
                    whole.chosen(verdict.values()), whole.quantities(verdict.values()), question.level());
            roundNearby();
            if (!isWithin(effort.needed())) {
                whole(Grain.WHOLE_WITH_MARGIN, wholeEffort);
            }
        }
    }

    private Verdict note(Verdict verdict) {
        bound = Math.max(bound, verdict.bound());
        proof = proof.and(verdict.proof());
        return verdict;
    }

    private double @Nullable [] start(Formulation formulation) {
        return best == null ? null : formulation.values(best);
    }

    private boolean offer(Formulation formulation, Verdict verdict) {
        return verdict.values() != null
                && offer(tender.split(Arrays.stream(formulation.quantities(verdict.values()))
                        .mapToLong(Math::round)
                        .toArray()));
    }

    private boolean offer(@Nullable Split split) {
        if (split == null || !question.admits(split)) {
            return false;
        }
        best = best == null || question.value(split) < question.value(best) ? split : best;
        return true;
    }

    private boolean wantsAny() {
        return question.aim().equals(Aim.NONE) && question.rise() == null;
    }

    private boolean isWithin(double gap) {
        if (best == null) {
            return bound == Double.POSITIVE_INFINITY;
        }
        // A solver that finds nothing where a split is known has only found nothing better, within its tolerance.
        double value = question.value(best);
        return wantsAny() || value - bound <= gap + ROUNDING_NOISE * Math.min(1, Math.abs(value));
    }

    private Found found() {
        boolean met = isWithin(effort.needed()) || effort.isBrief();
        Solution.Proof verdict = best == null && bound == Double.POSITIVE_INFINITY
                ? Solution.Proof.PROVEN
                : proof.and(Solution.Proof.of(met));
        return new Found(best, best == null ? bound : Math.min(bound, question.value(best)), verdict);
    }
}
