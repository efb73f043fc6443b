package app.backhaul.ui.summary;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.charts.Palette;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/** The providers in order of rank, each with its quantity, a bar, and what must be said about it. */
final class StandingList extends ListView<Integer> {
    /** {@code within} and {@code above} are the bar's parts, as shares of the largest quantity. */
    private record Row(
            int index,
            String rank,
            String name,
            String quantity,
            double within,
            double above,
            String note,
            boolean isWarning,
            boolean isOutOfDate) {}

    /** The items are only places in the order, so that a new result changes the rows in sight and builds none. */
    private final ObjectProperty<IntFunction<Optional<Row>>> rows =
            new SimpleObjectProperty<>(place -> Optional.empty());

    StandingList() {
        setId("standings");
        setAccessibleText("Ranking and plan");
        setFixedCellSize(46);
        setCellFactory(unused -> {
            Columns.View<Row> view = view();
            IntConsumer display = place -> rows.get().apply(place).ifPresent(view.display());
            ListCell<Integer> cell = Columns.listCell(() -> new Columns.View<>(view.node(), display::accept));
            Widgets.watch(cell, () -> Optional.ofNullable(cell.getItem()).ifPresent(display::accept), rows);
            return cell;
        });
    }

    /** The standings may be newer than the plan. */
    void display(List<Standing> standings, Evaluation evaluation, boolean outOfDate) {
        double largest = evaluation.plan() == null
                ? 1
                : Collections.max(evaluation.quantities().byQuote().values());

        rows.set(place -> place < standings.size()
                ? Optional.of(row(standings.get(place), evaluation, largest, outOfDate))
                : Optional.empty());
        if (getItems().size() != standings.size()) {
            getItems().setAll(IntStream.range(0, standings.size()).boxed().toList());
        }
    }

    private static Row row(Standing standing, Evaluation evaluation, double largest, boolean outOfDate) {
        boolean known = standing.isRanked() && evaluation.plan() != null;
        long quantity = known ? evaluation.quantity(standing) : 0;
        List<Workload> own = quantity == 0
                ? List.of()
                : List.of(evaluation.workload(standing.provider().id()));
        long above = own.stream().mapToLong(Workload::aboveCapacity).sum();
        String note = !standing.isRanked()
                ? StandingWords.verdict(standing)
                : standing.isExcluded()
                        ? "Excluded"
                        : PlanWords.stretch(own, evaluation.project().currency());
        return new Row(
                standing.provider().id().number(),
                standing.isRanked() ? Numbers.whole(standing.rank()) : "–",
                standing.name(),
                known ? Numbers.whole(quantity) : "",
                (quantity - above) / largest,
                above / largest,
                note,
                own.stream().anyMatch(Workload::isStretched),
                outOfDate);
    }

    private static Columns.View<Row> view() {
        Label rank = Widgets.label("", "rank");
        Label name = Columns.name();
        Label quantity = Widgets.label("", "strong", "quantity");
        Label note = Columns.clipped("caption", "note");
        Meter bar = new Meter(5);
        Circle dot = Widgets.dot(0);
        name.setGraphic(dot);
        Stream.of(rank, quantity).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        VBox lines = new VBox(2, new HBox(6, name, Widgets.spacer(), quantity), bar, note);
        lines.setMinWidth(0);
        HBox whole = Widgets.styled(new HBox(6, rank, Widgets.grown(lines)), "standing");
        return new Columns.View<>(whole, row -> {
            Color colour = Widgets.colour(Palette.series(row.index()));
            dot.setFill(colour);
            rank.setText(row.rank());
            name.setText(row.name());
            quantity.setText(row.quantity());
            note.setText(row.note());
            note.pseudoClassStateChanged(Styles.STATE_WARNING, row.isWarning());
            bar.display(List.of(
                    new Meter.Part(row.within(), colour, ""),
                    new Meter.Part(row.above(), colour.deriveColor(0, 1, 1, 0.4), "")));
            Stream.of(quantity, bar).forEach(part -> part.setOpacity(row.isOutOfDate() ? 0.4 : 1));
        });
    }
}
