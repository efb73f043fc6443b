package app.backhaul.ui.plan;

import app.backhaul.analysis.whatif.Variable;
import app.backhaul.editing.Typed;
import app.backhaul.model.Lot;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.method.Method;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user steers the plan by. Methods that take typed text throw to refuse it. */
final class SteeringController {
    /** So that the even priority is easy to hit with the mouse. */
    private static final double NEAR_EVEN = 2;

    private final Workbench bench;
    private final Document document;

    SteeringController(Workbench bench) {
        this.bench = bench;
        document = bench.document();
    }

    /** The edits from here to {@link #endDrag} are one undo step. */
    void beginDrag() {
        document.beginGesture();
    }

    void endDrag() {
        document.endGesture();
    }

    /** Several lots each have their own. */
    boolean hasOneVolume() {
        return !ChosenLot.hasSeveral(bench.project());
    }

    String returns() {
        return bench.project().returns() == 0
                ? ""
                : Numbers.whole(bench.project().returns());
    }

    void enterReturns(String text) {
        document.edit("Change returns", p -> p.withReturns(Entries.whole(text)));
    }

    /** From 0, the cheapest, to 100. */
    double priority() {
        return 100 * bench.project().method().priority();
    }

    /** With what is out of the slider's reach, or it would seem not to work. */
    String priorityInWords() {
        long locked = bench.project().lockedReturns();
        return DeliveryWords.priority(bench.project().method().priority())
                + (locked == 0 ? "" : " · " + Numbers.whole(locked) + " locked");
    }

    void slidePriority(double percent) {
        double priority = Math.abs(percent - 100 * Method.EVEN_PRIORITY) <= NEAR_EVEN
                ? Method.EVEN_PRIORITY
                : Math.round(percent) / 100.0;
        document.edit("Change priority", p -> p.withMethod(p.method().withPriority(priority)));
    }

    String budget() {
        return Entries.number(bench.project().rules().maxTotalCost());
    }

    String currency() {
        return bench.project().currency();
    }

    void enterBudget(String text) {
        document.edit(
                "Change total budget",
                p -> p.withRules(p.rules().withMaxTotalCost(text.isEmpty() ? null : Typed.amount(text))));
    }

    /** Among several lots it is that of the lots in view, and empty where they differ. */
    String smallestAward() {
        return hasOneVolume()
                ? Rule.SMALLEST_AWARD.text(bench.project().rules())
                : smallestAwardsDiffer() ? "" : Entries.number(largestSmallestAward());
    }

    boolean smallestAwardsDiffer() {
        Long largest = largestSmallestAward();
        return !hasOneVolume()
                && bench.project().lots().stream()
                        .filter(this::isInView)
                        .anyMatch(lot -> !lot.equals(withSmallestAward(lot, largest)));
    }

    void enterSmallestAward(String text) {
        Long award = text.isEmpty() ? null : Entries.whole(text);
        document.edit(
                "Change smallest award",
                p -> hasOneVolume()
                        ? p.withRules(p.rules().withMinAward(award))
                        : p.withEachLot(lot -> isInView(lot) ? withSmallestAward(lot, award) : lot));
    }

    private @Nullable Long largestSmallestAward() {
        return bench.project().lots().stream()
                .filter(this::isInView)
                .flatMap(lot -> Stream.ofNullable(lot.rules().minAward()))
                .max(Long::compare)
                .orElse(null);
    }

    /** A lot smaller than the award goes whole, or it could go to nobody. */
    private static Lot withSmallestAward(Lot lot, @Nullable Long award) {
        return lot.withRules(lot.rules()
                .withMinAward(
                        award == null || lot.returns() == 0 ? award : Long.valueOf(Math.min(award, lot.returns()))));
    }

    private boolean isInView(Lot lot) {
        return bench.chosenLot().get().map(lot.id()::equals).orElse(true);
    }

    /** As a fraction, for {@link Term#CAPACITY} or {@link Term#BUDGET}. */
    double stretch(Term limit) {
        Uncertainty stretch = bench.project().uncertainty();
        return limit == Term.BUDGET ? stretch.budget() : stretch.capacity();
    }

    void slideStretch(Term limit, double percent) {
        setStretch(limit, Math.round(percent) / 100.0);
    }

    void enterStretch(Term limit, String text) {
        setStretch(limit, text.isEmpty() ? 0 : Typed.percentage(text));
    }

    private void setStretch(Term limit, double fraction) {
        document.edit(
                "Change stretch",
                p -> p.withUncertainty(
                        limit == Term.BUDGET
                                ? new Uncertainty(p.uncertainty().capacity(), fraction)
                                : new Uncertainty(fraction, p.uncertainty().budget())));
    }

    /** Whether any provider states such a limit. */
    boolean canStretch(Term limit) {
        return (limit == Term.BUDGET ? Variable.BUDGET : Variable.CAPACITY).matters(bench.project());
    }
}
