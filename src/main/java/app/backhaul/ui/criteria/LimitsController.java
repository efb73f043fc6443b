package app.backhaul.ui.criteria;

import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** A scored criterion's limits: moving them, the axis on which they are drawn, and how firm the leader is. */
final class LimitsController {
    /** What an axis was fitted to. */
    private record Subject(int opening, String criterion, Preference preference, int values) {}

    private static final double WIDENING = 0.25;

    private final CriteriaController criteria;
    private final Workbench bench;
    private final Background firmnessWork;
    private final ObjectProperty<Optional<LimitPosition>> touched = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Firmness>> firmness = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Range axis;
    private @Nullable Subject axisSubject;
    private boolean dragging;
    private long stops;

    LimitsController(CriteriaController criteria) {
        this.criteria = criteria;
        bench = criteria.bench();
        firmnessWork = bench.background();
        touched.addListener((property, old, position) -> {
            firmness.set(Optional.empty());
            findFirmness();
        });
    }

    /** Empty while the chosen criterion is not scored. */
    Optional<Criterion> criterion() {
        return criteria.get().filter(c -> c.preference().isScored());
    }

    /** The limit that the user last touched. */
    ObjectProperty<Optional<LimitPosition>> touched() {
        return touched;
    }

    /** How far that limit can move before the leader changes. */
    ReadOnlyObjectProperty<Optional<Firmness>> firmness() {
        return firmness;
    }

    ReadOnlyBooleanProperty firmnessIsSlow() {
        return firmnessWork.slow();
    }

    void beginDrag() {
        dragging = true;
        bench.document().beginGesture();
    }

    void move(LimitPosition position, double value) {
        criteria.edit("Move limit", criterion -> criterion.withLimit(position, value));
    }

    /** False if there was none. */
    boolean endDrag() {
        boolean was = dragging;
        dragging = false;
        if (was) {
            bench.document().endGesture();
        }
        return was;
    }

    /** Pushes along the limits that it would pass. Throws {@link BadInputException} to refuse. */
    void type(String criterionId, LimitPosition position, String text) {
        // A field that is being taken off the page must not write to the criterion that follows it.
        criteria.edit(
                "Move limit",
                criterion -> criterion.id().equals(criterionId)
                                && criterion.preference().has(position.side())
                        ? criterion.withLimitPushing(position, Typed.measure(Field.of(criterion), text))
                        : criterion);
    }

    boolean canSuggest() {
        return !Arrays.stream(criteria.values()).allMatch(Double::isNaN);
    }

    void suggest() {
        criterion().ifPresent(criterion -> criteria.suggest("Suggest limits", criterion.preference()));
        fitAxis();
    }

    /** Holds still during a drag, and afterwards moves only if a limit has come to its edge. */
    Range axis(Criterion criterion) {
        double[] values = criteria.values();
        Subject subject = new Subject(
                bench.document().openings().get(), criterion.id(), criterion.preference(), Arrays.hashCode(values));
        Range present = axis;
        if (present != null && (dragging || (subject.equals(axisSubject) && suits(present, criterion)))) {
            return present;
        }
        axisSubject = subject;
        axis = ClassFunctionChart.axisFor(criterion, values);
        return axis;
    }

    void widenAxis() {
        axis = axis == null ? null : Range.expand(axis, WIDENING, WIDENING);
    }

    void fitAxis() {
        axis = null;
    }

    /** The criterion's curve as it is this moment, with the providers as last ranked. */
    Function<ChartTheme, JFreeChart> plot(Criterion criterion, Range shown) {
        Project project = bench.project();
        int index = criteria.rankedIndex();
        Ranking ranking =
                index < 0 ? Ranking.EMPTY : bench.results().ranked().get().ranking();
        return theme -> ClassFunctionChart.of(
                ClassFunction.of(project, ranking.lot().id())
                        .get(project.criteria().indexOf(criterion)),
                ranking,
                index,
                shown,
                theme);
    }

    void findFirmness() {
        LiveResults.Ranked ranked = bench.results().ranked().get();
        Optional<LimitPosition> position = touched.get();
        Optional<Criterion> criterion = criteria.get()
                .flatMap(c -> ranked.project().criterion(c.id()))
                .filter(c -> position.filter(c.positions()::contains).isPresent());
        long stopsBefore = stops;
        firmnessWork.run(
                job -> criterion.flatMap(
                        c -> Firmness.of(ranked.project(), ranked.ranking(), c, position.orElseThrow(), job)),
                found -> {
                    if (stops == stopsBefore && touched.get().equals(position)) {
                        firmness.set(found);
                    }
                });
    }

    void stopFirmness() {
        stops++;
        firmnessWork.stop();
        firmness.set(Optional.empty());
    }

    private static boolean suits(Range axis, Criterion criterion) {
        Range inner = Range.expand(axis, -0.03, -0.03);
        return axis.getLength() < 50 * criterion.span()
                && criterion.positions().stream().allMatch(p -> inner.contains(criterion.limit(p)));
    }
}
