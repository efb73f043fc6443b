package app.backhaul.ui.grid;

import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** A table that is worked like a spreadsheet: the cells, the editor over them, and a line that explains the cursor's cell. */
public final class SheetGrid extends VBox {
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private final GridModel model;
    private final SheetController sheet;
    private final SheetKeys keys;
    private final Composition composition;
    private final TextField editor = Widgets.named("sheet-editor", new TextField());
    private final Label note = Widgets.named("sheet-note", Columns.clipped("muted"));
    private final GridView view;
    private Selection revealed = Selection.at(0, 0);
    private Runnable mended = () -> {};
    private boolean leaving;

    public SheetGrid(GridModel model, String hint) {
        super(6);
        this.model = model;
        sheet = new SheetController(model, hint, this::display);
        view = Widgets.named("sheet", Widgets.styled(new GridView(model, sheet::selection, editor), "sheet"));
        keys = new SheetKeys(sheet, MAC, view::rowsInSight, ClipboardText::get, ClipboardText::set);
        composition = new Composition(
                sheet, () -> Objects.requireNonNullElse(editor.localToScreen(0, GridView.ROW), Point2D.ZERO));
        view.setFocusTraversable(true);
        view.setAccessibleRole(AccessibleRole.TEXT);
        editor.setVisible(false);
        editor.textProperty().bindBidirectional(sheet.entry());
        getChildren().addAll(Widgets.grown(view), note);
        view.cells().setOnMousePressed(this::pressed);
        view.cells().setOnMouseDragged(event -> {
            if (!sheet.isEditing() && event.isPrimaryButtonDown() && !event.isStillSincePress()) {
                sheet.select(selection().extendedTo(view.rowUnder(event.getY()), view.columnAt(event.getX())));
            }
        });
        listenToKeys();
        view.addEventHandler(Widgets.COMMIT, event -> sheet.commit());
        editor.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                sheet.commit();
            }
        });
    }

    public Selection selection() {
        return sheet.selection();
    }

    /** After the model has changed. */
    public void refresh() {
        sheet.refresh();
    }

    /** Drops any entry: for when another project is opened. */
    public void goToStart() {
        sheet.cancel();
        sheet.select(Selection.at(0, 0));
    }

    /** Puts the cursor on a cell, ready for typing. */
    public void goTo(int row, int column) {
        if (sheet.commit()) {
            sheet.select(Selection.at(row, column));
            view.reveal(selection().row(), selection().column());
            view.requestFocus();
        } else {
            editor.requestFocus();
        }
    }

    /** Opens the blank last row for a name. */
    public void startNewRow() {
        goTo(model.rows() - 1, 0);
        if (!sheet.isEditing()) {
            sheet.type("");
        }
    }

    /** Gives it a context menu, which ends in these. */
    public void offerMenu(MenuItem... own) {
        ContextMenu menu = new ContextMenu(
                Widgets.item("Cut", keys::cut),
                Widgets.item("Copy", keys::copy),
                Widgets.item("Paste", keys::paste),
                new SeparatorMenuItem());
        if (model.canSort()) {
            menu.getItems()
                    .add(Widgets.item(
                            "Sort by this column",
                            () -> sheet.sortBy(selection().column())));
        }
        menu.getItems().addAll(own);
        setOnContextMenuRequested(event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    /** Without taking the focus. */
    public void selectCell(int row, int column) {
        sheet.select(Selection.at(row, column));
    }

    /** In the columns that are selected. */
    public void selectRows(int top, int bottom) {
        sheet.select(
                new Selection(top, selection().column(), bottom, selection().farColumn()));
    }

    /** For a sheet under which one line would not hold a note or a refusal. */
    public void wrapNote() {
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return view.maxHeight(width) + getSpacing() + note.prefHeight(width);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void listenToKeys() {
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (leaving || composition.isUnderWay()) {
                return;
            }
            if (keys.pressed(event)) {
                event.consume();
            } else if (event.getCode() == KeyCode.TAB && event.isControlDown()) {
                leave(event.isShiftDown());
                event.consume();
            }
        });
        view.setOnKeyTyped(event -> {
            if (keys.typed(event)) {
                event.consume();
            }
        });
        view.setInputMethodRequests(composition);
        view.setOnInputMethodTextChanged(event -> {
            if (view.equals(event.getTarget())) {
                composition.changed(event);
            }
        });
    }

    /** JavaFX moves the focus only for a plain Tab. */
    private void leave(boolean backwards) {
        leaving = true;
        view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        leaving = false;
    }

    private void pressed(MouseEvent event) {
        if (!sheet.commit()) {
            editor.requestFocus();
            return;
        }
        view.requestFocus();
        int row = view.rowAt(event.getY());
        int column = view.columnAt(event.getX());
        if (event.getButton() != MouseButton.PRIMARY) {
            sheet.select(selection().contains(row, column) ? selection() : Selection.at(row, column));
        } else if (row < 0) {
            sheet.sortBy(column);
        } else if (event.isShiftDown()) {
            sheet.select(selection().extendedTo(row, column));
        } else {
            sheet.select(Selection.at(row, column));
            if (model.columns().get(column).isCheck() ? row < model.filledRows() : event.getClickCount() == 2) {
                sheet.open();
            }
        }
    }

    private void display() {
        SheetController.Note said = sheet.note();
        note.setText(said.text());
        note.pseudoClassStateChanged(Styles.STATE_DANGER, said.tone() == GridModel.Tone.BAD);
        note.pseudoClassStateChanged(Styles.STATE_WARNING, said.tone() == GridModel.Tone.VOID);
        Selection chosen = selection();
        view.setAccessibleText(sheet.place() + ": " + model.text(chosen.row(), chosen.column()) + ". " + said.text());
        if (!chosen.equals(revealed) || sheet.isEditing()) {
            revealed = chosen;
            view.reveal(chosen.farRow(), chosen.farColumn());
        }
        view.requestLayout();
        mended.run();
        mended = sheet.isEntryRefused() ? Typing.refused(editor, sheet.place(), said.text(), sheet::cancel) : () -> {};
        displayEditor();
    }

    private void displayEditor() {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        boolean opens = sheet.isEditing() && (!editor.isVisible() || view.equals(focused));
        editor.setVisible(sheet.isEditing());
        editor.pseudoClassStateChanged(Styles.STATE_DANGER, sheet.isEntryRefused());
        if (opens && !composition.isUnderWay()) {
            editor.requestFocus();
            editor.end();
        } else if (!sheet.isEditing() && editor.equals(focused)) {
            view.requestFocus();
        }
    }
}
