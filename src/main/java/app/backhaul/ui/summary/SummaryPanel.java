package app.backhaul.ui.summary;

import app.backhaul.ui.answers.Throttle;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The ranking and the plan, in sight on every page. */
public final class SummaryPanel extends VBox {
    /** Nobody reads figures that change on every frame of a drag, and laying them out would slow the handle. */
    private static final Duration BETWEEN_REDRAWS = Duration.millis(30);

    private final Workbench bench;
    private final PlanWatch watch;
    private final SummaryController controller;
    private final Label title = Widgets.styled(Columns.name(), "caption");
    private final Hyperlink allLots;
    private final Label cost = Widgets.named("total-cost", Widgets.label("", "big-figure"));
    private final Label effect = Widgets.named("effect", Widgets.styled(Columns.name(), "caption"));
    private final Label qualityEffect = Widgets.named("quality-effect", Widgets.paragraph("", "caption"));
    private final Label searching = Widgets.named("searching", Widgets.optionalParagraph("caption", "warning-text"));
    private final Label badge = Widgets.label("", "badge");
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final HBox stoppable;
    private final VBox trouble = Widgets.named("trouble", Widgets.styled(new VBox(4), "trouble"));
    private final StandingList list = new StandingList();
    private SummaryController.Trouble troubleShown = SummaryController.Trouble.NONE;

    public SummaryPanel(Workbench bench) {
        super(2);
        this.bench = bench;
        watch = new PlanWatch(bench);
        controller = new SummaryController(bench, watch);
        getStyleClass().add("summary");
        allLots = Widgets.styled(Widgets.link("All lots", () -> bench.chooseLot(Optional.empty())), "small-print");
        Hyperlink stop = Widgets.link("Stop", bench.results()::settleForBestSoFar);
        Stream.of(allLots, stop, cost).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        stoppable = Widgets.row(Widgets.grown(progress), stop);
        progress.setMaxWidth(Double.MAX_VALUE);
        Widgets.show(trouble, false);

        setMargin(list, new Insets(4, 0, 0, 0));
        setMinHeight(0);
        getChildren()
                .addAll(
                        Widgets.row(title, Widgets.spacer(), allLots),
                        Widgets.row(cost, Widgets.spacer(), badge),
                        effect,
                        qualityEffect,
                        trouble,
                        Widgets.grown(list),
                        searching,
                        stoppable,
                        new StretchView(bench, watch));
        qualityEffect.textProperty().bind(controller.qualityEffect());
        Widgets.watch(
                this,
                new Throttle(BETWEEN_REDRAWS, this::display),
                bench.results().ranked(),
                watch.shown(),
                bench.results().slow(),
                bench.chosenLot());
    }

    private void display() {
        boolean slow = bench.results().slow().get();
        title.setText(controller.title());
        Widgets.show(allLots, controller.showsOneLot());
        cost.setText(controller.cost());
        badge.setText(watch.shown().get().badge());
        Widgets.show(badge, !badge.getText().isEmpty());
        effect.setText(controller.effect());
        controller.refresh();
        Stream.of(effect, qualityEffect)
                .forEach(line -> Widgets.show(line, !effect.getText().isEmpty()));
        searching.setText(controller.progress());
        Widgets.show(stoppable, slow);
        progress.setProgress(slow ? ProgressBar.INDETERMINATE_PROGRESS : 0);
        boolean outOfDate = watch.shown().get().state() == PlanWatch.State.OUT_OF_DATE;
        Stream.of(cost, effect, qualityEffect, list).forEach(part -> part.setOpacity(outOfDate ? 0.45 : 1));
        list.display(controller.rows());
        display(controller.trouble());
    }

    /** Links stay the same controls while the words do, so that one is not lost between a press and its release. */
    private void display(SummaryController.Trouble now) {
        boolean same = now.reason().equals(troubleShown.reason()) && labels(now).equals(labels(troubleShown));
        troubleShown = now;
        if (same) {
            return;
        }
        List<Node> lines = new ArrayList<>();
        if (!now.reason().isEmpty()) {
            lines.add(Widgets.paragraph(now.reason()));
        }
        for (int i = 0; i < labels(now).size(); i++) {
            int index = i;
            if (index == now.cures().size()) {
                lines.add(Widgets.label("Still to do", "strong"));
            }
            lines.add(Widgets.link(
                    labels(now).get(index),
                    () -> actions(troubleShown).get(index).effect().run()));
        }
        trouble.getChildren().setAll(lines);
        Widgets.show(trouble, !lines.isEmpty());
    }

    private static List<Note.Action> actions(SummaryController.Trouble trouble) {
        return Stream.concat(trouble.cures().stream(), trouble.needs().stream()).toList();
    }

    private static List<String> labels(SummaryController.Trouble trouble) {
        return actions(trouble).stream().map(Note.Action::label).toList();
    }
}
