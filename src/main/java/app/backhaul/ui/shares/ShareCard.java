package app.backhaul.ui.shares;

import app.backhaul.editing.Field;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.PopOvers;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.NoteList;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** The pop-over in which a share explains itself, with its price to win, its lock and its exclusion. */
public final class ShareCard extends VBox {
    private static final double WIDTH = 400;

    private final ShareController controller;
    private final Label title = Widgets.paragraph("", "heading");
    private final Label figures = Widgets.optionalParagraph("caption");
    private final Label explanation = Widgets.named("share-why", Widgets.optionalParagraph());
    private final NoteList notes = new NoteList();
    private final NoteList price = Widgets.named("price-to-win", new NoteList());
    private final Choice<Field> figure;
    private final VBox priceBox;
    private final EntryField lockAt;
    private final Button lock;
    private final Button exclude;
    private final HBox actions;
    private boolean lockedByTyping;

    private ShareCard(ShareController controller) {
        super(8);
        this.controller = controller;
        ShareEdits edits = controller.edits();
        figure = Widgets.named("price-figure", new Choice<>(List.of(), Field::name, controller::lower));
        figure.setAccessibleText("The figure to lower");
        figure.setMaxWidth(220);
        priceBox = Widgets.styled(
                new VBox(6, Widgets.row(Widgets.label("Price to win", "strong"), Widgets.spacer(), figure), price),
                "inset");
        lockAt = new EntryField("lock-at", "", 130, text -> withShare(share -> edits.lockAt(share, text)));
        lockAt.input().setPromptText("Lock at…");
        lockAt.input().setAccessibleText("Locked quantity");
        lock = Widgets.named("lock-share", Widgets.button("", Feather.LOCK, () -> withShare(this::pressLock)));
        // Leaving the field locks the typed quantity, which the button must then neither undo nor replace.
        lock.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> lockedByTyping = lockAt.isEdited()
                        && controller
                                .share()
                                .get()
                                .filter(share -> share.lock().isEmpty())
                                .isPresent());
        exclude = Widgets.named(
                "exclude-share", Widgets.button("", Feather.SLASH, () -> withShare(edits::toggleExclusion)));
        actions = new HBox(8, lock, lockAt, Widgets.spacer(), exclude);
        getChildren().addAll(new VBox(2, title, figures), explanation, notes, priceBox, actions);
        setPrefWidth(WIDTH);
        getStyleClass().add("share-card");
        controller.share().addListener((property, old, share) -> display());
        controller.priceToWin().addListener((property, old, note) -> display());
        display();
    }

    public static void show(Node owner, Workbench bench, PlanWatch watch, Share share) {
        ShareController controller = new ShareController(bench, watch, share);
        controller.refresh();
        ChangeListener<Object> follow = (property, old, now) -> controller.refresh();
        watch.shown().addListener(follow);
        watch.settled().addListener(follow);
        ShareCard card = new ShareCard(controller);
        PopOver popOver = PopOvers.show(owner, card);
        // A click on another share goes straight to it.
        popOver.setConsumeAutoHidingEvents(false);
        // The list of figures would keep Esc to itself, even while it is closed.
        card.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !card.figure.isShowing()) {
                card.lockAt.reset();
                popOver.hide();
                event.consume();
            }
        });
        popOver.setOnHidden(event -> {
            watch.shown().removeListener(follow);
            watch.settled().removeListener(follow);
            controller.close();
        });
    }

    private void pressLock(Share share) {
        if (lockedByTyping) {
            Widgets.commitTyping(getScene());
        } else {
            controller.edits().toggleLock(share);
        }
        lockedByTyping = false;
    }

    private void withShare(Consumer<Share> action) {
        controller.share().get().ifPresent(action);
    }

    private void display() {
        setDisable(controller.share().get().isEmpty());
        withShare(share -> {
            title.setText(share.title());
            figures.setText((controller.figures() + "\n" + share.uses()).strip());
            explanation.setText(share.explanation());
            notes.display(controller.notes());
            price.display(controller.priceToWin().get().stream().toList());
            Widgets.show(priceBox, controller.priceToWin().get().isPresent());
            figure.display(controller.figuresToLower(), controller.figure().orElse(null));
            Widgets.show(figure, figure.getItems().size() > 1);
            boolean locked = share.lock().isPresent();
            lock.setText(locked ? "Unlock" : "Lock");
            lock.setDisable(!locked && !(share.canHaveWork() && share.hasPlan()));
            lockAt.display(locked ? Numbers.whole(share.lock().orElseThrow()) : "");
            lockAt.setDisable(!locked && !share.canHaveWork());
            exclude.setText(
                    !share.isExcluded()
                            ? "Exclude"
                            : share.provider().excluded() && !share.isWholeProvider()
                                    ? "Include in all lots"
                                    : "Include");
            Widgets.show(actions, share.bids());
        });
    }
}
