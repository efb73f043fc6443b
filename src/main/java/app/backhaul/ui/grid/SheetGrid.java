package app.backhaul.ui.grid;

import app.backhaul.io.table.Delimited;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.controls.ClipboardText;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** A table that is worked like a spreadsheet. JavaFX's own cannot freeze a column, and drops an edit on a click elsewhere. */
public final class SheetGrid extends VBox {
    private final GridModel model;
    private final TextField editor = Widgets.named("sheet-editor", new TextField());
    private final Label note = Widgets.named("sheet-note", Columns.clipped("muted"));
    private final GridView view;
    private final String hint;
    private Selection selection = Selection.at(0, 0);
    /** Where a run of Tabs began, for Enter to return to. */
    private int tabStart = -1;

    private boolean arrowsCommit;
    private boolean leaving;

    public SheetGrid(GridModel model, String hint) {
        super(6);
        this.model = model;
        this.hint = hint;
        view = Widgets.named("sheet", Widgets.styled(new GridView(model, this::selection, editor), "sheet"));
        view.setFocusTraversable(true);
        view.setAccessibleRole(AccessibleRole.TEXT);
        view.setMinHeight(100);
        editor.setVisible(false);
        getChildren().addAll(Widgets.grown(view), note);
        view.cells().setOnMousePressed(this::pressed);
        view.cells().setOnMouseDragged(event -> {
            if (!editor.isVisible() && event.isPrimaryButtonDown() && !event.isStillSincePress()) {
                select(selection.extendedTo(view.rowUnder(event.getY()), view.columnAt(event.getX())));
            }
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!leaving && (editor.isVisible() ? keyInEditor(event) : key(event))) {
                event.consume();
            }
        });
        view.setOnKeyTyped(this::typed);
        view.addEventHandler(Widgets.COMMIT, event -> commit());
        editor.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    public Selection selection() {
        return selection;
    }

    public void refresh() {
        selection = selection.within(model.rows(), model.columns().size());
        GridModel.Look look = model.look(selection.row(), selection.column());
        say(look.note().isEmpty() ? hint : look.note(), look.isBad());
        view.setAccessibleText(model.text(selection.row(), 0) + ", "
                + model.columns().get(selection.column()).title() + ": "
                + model.text(selection.row(), selection.column()) + ". " + look.note());
        view.requestLayout();
    }

    public void goToStart() {
        close();
        select(Selection.at(0, 0));
    }

    /** Opens the blank last row for a name. */
    public void startNewRow() {
        select(Selection.at(model.rows() - 1, 0));
        edit("", true);
    }

    public void copy() {
        Selection filled =
                selection.within(Math.max(1, model.rows() - 1), model.columns().size());
        List<List<String>> block = filled.map(
                (r, c) -> model.look(r, c).isBad() || c == 0 ? Delimited.guarded(model.text(r, c)) : model.text(r, c));
        ClipboardText.set(Delimited.write(block, '\t'));
    }

    /** One copied cell fills the whole selection, as in Excel. */
    public void paste() {
        List<List<String>> block = Delimited.fromClipboard(ClipboardText.get());
        boolean single = block.size() == 1 && block.get(0).size() == 1;
        if (!block.isEmpty()
                && put(
                        selection.top(),
                        selection.left(),
                        single ? selection.map((r, c) -> block.get(0).get(0)) : block)
                && !single) {
            selection = new Selection(
                    selection.top(),
                    selection.left(),
                    selection.top() + block.size() - 1,
                    selection.left() + block.get(0).size() - 1);
            refresh();
        }
    }

    public void cut() {
        copy();
        clear();
    }

    private void clear() {
        put(selection.top(), selection.left(), selection.map((r, c) -> ""));
    }

    private void pressed(MouseEvent event) {
        if (!commit()) {
            editor.requestFocus();
            return;
        }
        view.requestFocus();
        tabStart = -1;
        int row = view.rowAt(event.getY());
        int column = view.columnAt(event.getX());
        if (event.getButton() != MouseButton.PRIMARY) {
            select(selection.contains(row, column) ? selection : Selection.at(row, column));
        } else if (row < 0) {
            model.sortBy(column);
            refresh();
        } else {
            select(event.isShiftDown() ? selection.extendedTo(row, column) : Selection.at(row, column));
            if (!event.isShiftDown()
                    && (model.columns().get(column).isCheck() ? row < model.rows() - 1 : event.getClickCount() == 2)) {
                open();
            }
        }
    }

    private boolean key(KeyEvent event) {
        boolean shortcut = event.isShortcutDown();
        Runnable action = switch (event.getCode()) {
            case UP -> () -> move(event, shortcut ? -model.rows() : -1, 0);
            case DOWN -> () -> move(event, shortcut ? model.rows() : 1, 0);
            case LEFT -> () -> move(event, 0, shortcut ? -model.columns().size() : -1);
            case RIGHT -> () -> move(event, 0, shortcut ? model.columns().size() : 1);
            case PAGE_UP -> () -> move(event, -view.rowsInSight(), 0);
            case PAGE_DOWN -> () -> move(event, view.rowsInSight(), 0);
            case HOME ->
                () -> move(event, shortcut ? -model.rows() : 0, -model.columns().size());
            case END ->
                () -> move(event, shortcut ? model.rows() : 0, model.columns().size());
            case TAB ->
                event.isControlDown() ? () -> leave(event.isShiftDown()) : () -> tab(event.isShiftDown() ? -1 : 1);
            case ENTER -> () -> enter(event.isShiftDown() ? -1 : 1);
            case F2, SPACE -> this::open;
            case DELETE, BACK_SPACE -> this::clear;
            case A ->
                shortcut
                        ? () -> select(
                                new Selection(model.rows() - 2, model.columns().size() - 1, 0, 0))
                        : null;
            case C -> shortcut ? this::copy : null;
            case X -> shortcut ? this::cut : null;
            case V -> shortcut && !event.isShiftDown() ? this::paste : null;
            default -> null;
        };
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    private boolean keyInEditor(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            close();
            refresh();
            return true;
        }
        boolean leaves = code == KeyCode.ENTER
                || code == KeyCode.TAB
                || code == KeyCode.UP
                || code == KeyCode.DOWN
                || (arrowsCommit && code.isArrowKey());
        return leaves && (!commit() || key(event));
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();
        // AltGr arrives as Control and Alt together.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (!editor.isVisible() && !command && !text.isBlank() && !Character.isISOControl(text.charAt(0))) {
            edit(text, true);
            event.consume();
        }
    }

    private void move(KeyEvent event, int rows, int columns) {
        tabStart = -1;
        select(
                event.isShiftDown()
                        ? selection.extendedTo(selection.farRow() + rows, selection.farColumn() + columns)
                        : Selection.at(selection.row() + rows, selection.column() + columns));
    }

    /** JavaFX moves the focus only for a plain Tab. */
    private void leave(boolean backwards) {
        leaving = true;
        view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        leaving = false;
    }

    /** Passes over the columns that cannot be typed into. */
    private void tab(int direction) {
        tabStart = tabStart < 0 ? selection.column() : tabStart;
        int columns = model.columns().size();
        int place = selection.row() * columns + selection.column() + direction;
        while (model.columns().get(Math.floorMod(place, columns)).isReadOnly()) {
            place += direction;
        }
        select(Selection.at(Math.max(0, place) / columns, Math.max(0, place) % columns));
    }

    private void enter(int direction) {
        select(Selection.at(selection.row() + direction, tabStart < 0 ? selection.column() : tabStart));
        tabStart = -1;
    }

    private void select(Selection wanted) {
        selection = wanted;
        refresh();
        view.reveal(selection.farRow(), selection.farColumn());
    }

    private void open() {
        if (model.columns().get(selection.column()).isCheck()) {
            put(
                    selection.row(),
                    selection.column(),
                    List.of(List.of(
                            model.look(selection.row(), selection.column()).isChecked() ? "no" : "yes")));
        } else {
            edit(model.text(selection.row(), selection.column()), false);
        }
    }

    private void edit(String text, boolean byTyping) {
        select(Selection.at(selection.row(), selection.column()));
        if (!model.columns().get(selection.column()).isReadOnly()) {
            arrowsCommit = byTyping;
            editor.setText(text);
            editor.setVisible(true);
            editor.requestFocus();
            editor.end();
        }
    }

    private boolean commit() {
        if (!editor.isVisible()) {
            return true;
        }
        String text = editor.getText().strip();
        boolean kept = text.equals(model.text(selection.row(), selection.column()))
                || put(selection.row(), selection.column(), List.of(List.of(text)));
        editor.pseudoClassStateChanged(Styles.STATE_DANGER, !kept);
        if (kept) {
            close();
        }
        return kept;
    }

    private void close() {
        boolean hadFocus = editor.equals(getScene() == null ? null : getScene().getFocusOwner());
        editor.setVisible(false);
        editor.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        if (hadFocus) {
            view.requestFocus();
        }
    }

    private boolean put(int row, int column, List<List<String>> block) {
        try {
            model.put(row, column, block);
            refresh();
            return true;
        } catch (BadInputException e) {
            say(e.getMessage(), true);
            return false;
        }
    }

    private void say(String text, boolean isFault) {
        note.setText(text);
        note.pseudoClassStateChanged(Styles.STATE_DANGER, isFault);
    }
}
