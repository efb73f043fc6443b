package app.backhaul.ui.plan;

import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.PopOvers;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import atlantafx.base.theme.Styles;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;

/** The band over the plan: cost, saving and averages, and whether they can be trusted yet. */
final class OutcomeView extends VBox {
    private static final double LEAST_TILE = 140;

    private final OutcomeController controller;
    private final PlanWatch watch;
    private final Label cost = Widgets.named("plan-cost", Widgets.label("", "plan-cost"));
    private final Label headline = Widgets.named("plan-headline", Widgets.optionalParagraph());
    private final Label saving = Widgets.named("saving", Widgets.optionalParagraph("strong", "trend"));
    private final Label moved = Widgets.optionalParagraph("muted");
    private final Label badge = Widgets.named("plan-state", Widgets.label("", "badge"));
    private final Label unproven = Widgets.optionalParagraph("caption", "warning-text");
    private final Hyperlink compare;
    private final HBox tiles = new HBox(12);
    private final Hyperlink more = Widgets.link("", this::showAllAverages);
    private final HBox averages = Widgets.row(Widgets.grown(tiles), more);

    OutcomeView(Workbench bench, PlanWatch watch, Runnable showToday) {
        super(3);
        this.watch = watch;
        controller = new OutcomeController(bench, watch);
        compare = Widgets.link("Compare with today…", showToday);
        getStyleClass().add("outcome");
        setMinHeight(USE_PREF_SIZE);
        Stream.of(cost, badge, compare, more).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        tiles.setMinWidth(0);
        HBox first = Widgets.row(cost, saving, moved, headline, compare, Widgets.spacer(), badge);
        first.setSpacing(12);
        getChildren().addAll(first, averages, unproven);
        Widgets.watch(this, controller::refresh, watch.shown(), bench.chosenLot());
        Widgets.watch(this, this::display, controller.outcome(), watch.shown());
        widthProperty().addListener((property, old, width) -> Platform.runLater(this::display));
    }

    private void display() {
        OutcomeController.Outcome outcome = controller.outcome().get();
        PlanWatch.Shown shown = watch.shown().get();
        boolean planned = !outcome.cost().isEmpty();
        cost.setText(outcome.cost());
        Widgets.show(cost, planned);
        headline.setText(outcome.saving().isEmpty() ? outcome.headline() : "");
        saving.setText(outcome.saving());
        mark(saving, outcome.trend());
        moved.setText(outcome.moved());
        Widgets.show(compare, outcome.lacksToday());
        badge.setText(shown.badge());
        Widgets.show(badge, !badge.getText().isEmpty());
        unproven.setText(shown.state() == PlanWatch.State.CURRENT ? shown.caveat() : "");
        Stream.of(cost, saving, moved, averages)
                .forEach(part -> part.setOpacity(shown.state() == PlanWatch.State.OUT_OF_DATE ? 0.45 : 1));
        int fitting = Math.min(outcome.averages().size(), Math.max(1, (int) ((getWidth() - 70) / LEAST_TILE)));
        while (tiles.getChildren().size() < fitting) {
            tiles.getChildren().add(new Tile());
        }
        tiles.getChildren().remove(fitting, tiles.getChildren().size());
        IntStream.range(0, fitting)
                .forEach(i -> ((Tile) tiles.getChildren().get(i))
                        .display(outcome.averages().get(i)));
        more.setText(Numbers.whole((long) outcome.averages().size() - fitting) + " more");
        Widgets.show(more, fitting < outcome.averages().size());
        Widgets.show(averages, fitting > 0);
    }

    private void showAllAverages() {
        TilePane all = new TilePane(16, 8);
        all.setPrefColumns(3);
        all.setPrefTileWidth(170);
        controller.outcome().get().averages().forEach(average -> {
            Tile tile = new Tile();
            tile.display(average);
            all.getChildren().add(tile);
        });
        ScrollPane scroller = Widgets.scrolling(all);
        scroller.setMaxHeight(360);
        PopOvers.show(more, new VBox(8, Widgets.label("What the plan delivers, on average", "strong"), scroller));
    }

    private static void mark(Label label, OutcomeController.Trend trend) {
        label.pseudoClassStateChanged(Styles.STATE_SUCCESS, trend == OutcomeController.Trend.BETTER);
        label.pseudoClassStateChanged(Styles.STATE_WARNING, trend == OutcomeController.Trend.WORSE);
    }

    /** One criterion's average. */
    private static final class Tile extends VBox {
        private final Label name = Columns.clipped("caption");
        private final Label planned = Widgets.label("", "strong", "trend");
        private final Label today = Columns.clipped("caption");

        Tile() {
            planned.setMinWidth(USE_PREF_SIZE);
            HBox figures = new HBox(6, planned, today);
            figures.setAlignment(Pos.BASELINE_LEFT);
            getChildren().addAll(name, figures);
            setMinWidth(0);
            HBox.setHgrow(this, Priority.ALWAYS);
            setMaxWidth(220);
        }

        void display(OutcomeController.Average average) {
            name.setText(average.criterion());
            planned.setText(average.planned());
            today.setText(average.today());
            mark(planned, average.trend());
        }
    }
}
