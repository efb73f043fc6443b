package app.backhaul.ui.awards;

import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.NoteList;
import app.backhaul.ui.results.Pause;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareCard;
import app.backhaul.ui.shares.ShareEdits;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Who gets what: a list for one lot or a matrix for several, over the notes on it. */
public final class AwardsView extends VBox {
    private static final double MOST_FOR_NOTES = 80;
    private static final double SCROLL_BAR = 10;

    public AwardsView(Workbench bench, PlanWatch watch) {
        super(6);
        AwardsController controller = new AwardsController(bench, watch);
        NotesController notes = new NotesController(bench, watch);
        // The card points at this, and not at a cell, which is reused and whose table's styles it would take on.
        Region anchor = new Region();
        anchor.setManaged(false);
        anchor.setMouseTransparent(true);
        BiConsumer<Node, Share> explain = (cell, share) -> {
            Bounds place = sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
            anchor.resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
            ShareCard.show(anchor, bench, watch, share);
        };
        AwardsTable table = new AwardsTable(controller, new ShareEdits(bench, watch), explain);
        table.setPlaceholder(
                Widgets.link("Add providers, and their shares show here", () -> bench.show(Page.PROVIDERS)));
        MatrixView matrix = new MatrixView(explain, lot -> bench.chooseLot(Optional.of(lot.id())));
        StackPane body = Widgets.grown(new StackPane());
        body.setMinSize(0, 0);
        body.setPrefHeight(100);
        NoteList said = Widgets.named("plan-notes", new NoteList());
        ScrollPane scroller = scrollerOf(said);
        getChildren().addAll(body, scroller, anchor);

        Widgets.watch(
                this,
                () -> controller.awards().get().ifPresent(awards -> {
                    table.display(awards);
                    awards.matrix().ifPresent(matrix::display);
                    List<Node> content = List.of(awards.matrix().isPresent() ? matrix : table);
                    if (!body.getChildren().equals(content)) {
                        body.getChildren().setAll(content);
                    }
                }),
                controller.awards());
        Runnable sayNotes = () -> said.display(Stream.of(
                        notes.notes().get().first().stream(),
                        controller.statedNote().stream(),
                        notes.notes().get().background().stream())
                .flatMap(part -> part)
                .toList());
        Widgets.watch(this, sayNotes, controller.extras());
        Widgets.watch(this, sayNotes, notes.notes(), watch.settled());
        Widgets.watch(
                this,
                () -> {
                    controller.refresh();
                    notes.refresh();
                    setOpacity(watch.shown().get().state() == PlanWatch.State.OUT_OF_DATE ? 0.5 : 1);
                },
                watch.shown(),
                bench.chosenLot());
        Widgets.watch(this, controller::findStatedPlan, watch.settled());
        Widgets.watch(
                this,
                new Pause(() -> {
                    notes.findCures();
                    controller.findPrices();
                }),
                watch.settled());
        sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                controller.rest();
                notes.rest();
            }
        });
    }

    /** As high as its notes, up to a few lines. */
    private ScrollPane scrollerOf(NoteList notes) {
        ScrollPane scroller = new ScrollPane(notes) {
            @Override
            protected double computePrefHeight(double width) {
                double most = Math.max(MOST_FOR_NOTES, 0.18 * AwardsView.this.getHeight());
                return notes.isManaged()
                        ? notes.heightOfWholeNotes(AwardsView.this.getWidth() - SCROLL_BAR, most) + 2
                        : 0;
            }
        };
        scroller.setFitToWidth(true);
        scroller.setMinHeight(USE_PREF_SIZE);
        // A scroll pane does not pass on that its content has changed.
        notes.getChildren().addListener((InvalidationListener) changed -> scroller.requestLayout());
        widthProperty().addListener((property, old, width) -> Platform.runLater(scroller::requestLayout));
        return Widgets.styled(scroller, "notes-scroller");
    }
}
