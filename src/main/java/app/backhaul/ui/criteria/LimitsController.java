package app.backhaul.ui.criteria;

import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.editing.Field;
import app.backhaul.editing.LimitPush;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.editing.Typed;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import java.util.Arrays;
import java.util.List;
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
    private record Subject(int opening, String criterion, Optional<String> lot, Preference preference, int values) {}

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
        bench.chosenLot().addListener((property, old, lot) -> stopFirmness());
    }

    /** With the limits of the chosen lot. Empty while the chosen criterion is not scored. */
    Optional<Criterion> criterion() {
        return criteria.inForce().filter(c -> c.preference().isScored());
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
        criteria.dragLimits("Move limit", criterion -> criterion.withLimit(position, value));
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
        Optional<Criterion> before = criterion();
        // A field that is being taken off the page must not write to the criterion that follows it.
        criteria.editLimits(
                "Move limit",
                criterion -> criterion.id().equals(criterionId)
                                && criterion.preference().has(position.side())
                        ? LimitPush.moved(criterion, position, Typed.measure(Field.of(criterion), text))
                        : criterion);
        long pushed = before.filter(old -> old.id().equals(criterionId))
                .flatMap(old -> criterion()
                        .map(now -> old.positions().stream()
                                        .filter(each -> old.limit(each) != now.limit(each))
                                        .count()
                                - 1))
                .orElse(0L);
        if (pushed > 0) {
            bench.activity()
                    .say(Numbers.count(pushed, "other limit") + " moved to make room. Edit > Undo takes it back.");
        }
    }

    boolean canSuggest() {
        return !Arrays.stream(criteria.values()).allMatch(Double::isNaN);
    }

    void suggest() {
        criteria.editLimits(
                "Suggest limits",
                criterion -> LimitSuggestion.suggest(criterion, criterion.preference(), criteria.values()));
        fitAxis();
    }

    /** Holds still during a drag, and afterwards moves only if a limit has come to its edge. */
    Range axis(Criterion criterion) {
        double[] values = criteria.valuesIn(criteria.scope().rankings());
        Subject subject = new Subject(
                bench.document().openings().get(),
                criterion.id(),
                bench.chosenLot().get(),
                criterion.preference(),
                Arrays.hashCode(values));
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
        int index = criteria.rankedIndex();
        List<Ranking> lots = index < 0 ? List.of() : criteria.scope().rankings();
        ClassFunction function = criteria.scope().function(criterion);
        return theme -> ClassFunctionChart.of(function, lots, index, shown, theme);
    }

    /** What the line under the limits says while it has no firmness to report. */
    String hint() {
        if (!criteria.scope().isOverview()) {
            return "Drag a handle to say where a range ends. Point at a dot to see whose it is.";
        }
        return criteria.get()
                        .filter(c -> !criteria.scope().withOwnLimits(c).isEmpty())
                        .map(c -> "Rings are quotes in lots with their own limits. ")
                        .orElse("")
                + "Choose a lot to see how far a limit can move before its leader changes.";
    }

    void findFirmness() {
        LiveResults.Ranked ranked = bench.results().ranked().get();
        Optional<LimitPosition> position = touched.get();
        Ranking ranking = ranked.rankings().of(bench.lotOrFirst().id());
        // Each lot has its own leader.
        Optional<Criterion> criterion = criteria.get()
                .filter(c -> !criteria.scope().isOverview())
                .flatMap(c -> ranked.project().criterion(c.id()))
                .map(ranking.lot()::inForce)
                .filter(c -> position.filter(c.positions()::contains).isPresent());
        long stopsBefore = stops;
        firmnessWork.run(
                job -> criterion.flatMap(c -> Firmness.of(ranked.project(), ranking, c, position.orElseThrow(), job)),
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
