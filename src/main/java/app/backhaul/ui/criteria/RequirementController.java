package app.backhaul.ui.criteria;

import app.backhaul.analysis.Job;
import app.backhaul.arithmetic.Grid;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** What a criterion that must be met asks for: a yes, or a least and a most. */
final class RequirementController {
    private static final int LEAST_STEPS = 80;
    private static final double MARGIN = 0.15;

    private final CriteriaController criteria;
    private @Nullable Range held;

    RequirementController(CriteriaController criteria) {
        this.criteria = criteria;
    }

    /** With the bounds of the chosen lot. Empty unless the chosen criterion is a requirement. */
    Optional<Criterion> criterion() {
        return criteria.inForce().filter(c -> c.preference() == Preference.REQUIREMENT);
    }

    boolean mustBeYes() {
        return criterion()
                .filter(c -> c.isYesNo() && Objects.equals(c.min(), 1.0))
                .isPresent();
    }

    /** Whether the bounds in view are one lot's. */
    boolean isOfLot() {
        return criteria.get().flatMap(criteria.scope()::lot).isPresent();
    }

    /** Whether all that a lot can choose is to ask for a yes, or not to. */
    boolean isQuestionInLot() {
        return isOfLot() && criterion().filter(Criterion::isYesNo).isPresent();
    }

    /** In one lot, it waives the question or asks it again. */
    void setMustBeYes(boolean must) {
        if (isQuestionInLot()) {
            drag(c -> c.withRequirement(must ? 1.0 : 0.0, c.max()));
        } else {
            criterion()
                    .ifPresent(c -> criteria.bench()
                            .edit(
                                    "Change requirement",
                                    project -> must
                                            ? project.withCriterion(c.withUnit(Criterion.YES_NO)
                                                            .withRequirement(1.0, null))
                                                    .withEachLot(lot -> lot.withLimits(c.id(), null))
                                            : project.withCriterion(c.withUnit(""))));
        }
    }

    /** A blank lifts the bound. Throws {@link BadInputException} to refuse. */
    void typeLeast(String text) {
        edit(c -> c.withRequirement(bound(c, text), c.max()));
    }

    void typeMost(String text) {
        edit(c -> c.withRequirement(c.min(), bound(c, text)));
    }

    /** Reaches past every value and bound, as its ends stand for no bound. It holds still during a drag. */
    Range axis() {
        if (held != null) {
            return held;
        }
        DoubleSummaryStatistics all = DoubleStream.concat(
                        Arrays.stream(criteria.values()).filter(Double::isFinite),
                        criterion().stream()
                                .flatMap(c -> Stream.of(c.min(), c.max()))
                                .filter(Objects::nonNull)
                                .mapToDouble(Double::doubleValue))
                .summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double size = Math.abs(all.getMax());
        double span = all.getMax() - all.getMin() > size * 1e-6 ? all.getMax() - all.getMin() : Math.max(1, size);
        return new Range(all.getMin() - MARGIN * span, all.getMax() + MARGIN * span);
    }

    double step() {
        return Grid.of(axis().getLength(), LEAST_STEPS).step();
    }

    void beginDrag() {
        held = axis();
        criteria.bench().document().beginGesture();
    }

    /** The axis's end lifts the bound, unless it is the only one. */
    void slideLeast(double value) {
        drag(c -> {
            Double most = c.max();
            return c.withRequirement(
                    most == null
                            ? Double.valueOf(snap(value))
                            : value <= axis().getLowerBound() && !isShared(Criterion::min)
                                    ? null
                                    : Double.valueOf(Math.min(most, snap(value))),
                    most);
        });
    }

    void slideMost(double value) {
        drag(c -> {
            Double least = c.min();
            return c.withRequirement(
                    least,
                    least == null
                            ? Double.valueOf(snap(value))
                            : value >= axis().getUpperBound() && !isShared(Criterion::max)
                                    ? null
                                    : Double.valueOf(Math.max(least, snap(value))));
        });
    }

    void endDrag() {
        held = null;
        criteria.bench().document().endGesture();
    }

    /** Each provider's value, and for a requirement whether it is met. */
    Function<Job, Section> values() {
        List<Ranking> lots = criteria.scope().rankings();
        int index = criteria.rankedIndex();
        return job -> index < 0
                ? Section.note("", "")
                : lots.size() == 1 ? RankingSections.values(lots.get(0), index) : QuoteValues.of(lots, index);
    }

    private double snap(double value) {
        return Grid.of(axis().getLength(), LEAST_STEPS).snap(value);
    }

    private void edit(UnaryOperator<Criterion> change) {
        if (criterion().isPresent()) {
            criteria.editLimits("Change requirement", change);
        }
    }

    private void drag(UnaryOperator<Criterion> change) {
        if (criterion().isPresent()) {
            criteria.dragLimits("Change requirement", change);
        }
    }

    /** Whether a lot is in view that takes this bound from all lots, and so cannot lift it. */
    private boolean isShared(Function<Criterion, @Nullable Double> bound) {
        return isOfLot() && criteria.get().map(bound).isPresent();
    }

    private static @Nullable Double bound(Criterion criterion, String text) {
        return text.isEmpty() ? null : Typed.measure(Field.of(criterion), text);
    }
}
