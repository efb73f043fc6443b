package app.backhaul.ui.grid;

import app.backhaul.io.table.Delimited;
import app.backhaul.text.BadInputException;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** How a sheet is worked: its selection, the entry that is being typed, and copying and pasting. */
final class SheetController {
    /** The line under the sheet. */
    record Note(String text, GridModel.Tone tone) {}

    private final GridModel model;
    private final String hint;
    private final Runnable changed;
    private final StringProperty entry = new SimpleStringProperty("");
    private Selection selection = Selection.at(0, 0);
    private @Nullable Object cursorKey;
    /** Where a run of Tabs began, for Enter to return to. */
    private int tabStart = -1;

    private boolean editing;
    private boolean begunByTyping;
    private boolean putting;
    private String refusal = "";

    /** {@code changed} is run whenever there is something new to draw. */
    SheetController(GridModel model, String hint, Runnable changed) {
        this.model = model;
        this.hint = hint;
        this.changed = changed;
    }

    Selection selection() {
        return selection;
    }

    /** What is being typed. */
    StringProperty entry() {
        return entry;
    }

    boolean isEditing() {
        return editing;
    }

    /** As in Excel, the left and right arrows end an entry that was begun by typing, and move within any other. */
    boolean arrowsEndEntry() {
        return begunByTyping;
    }

    boolean isEntryRefused() {
        return editing && !refusal.isEmpty();
    }

    Note note() {
        GridModel.Look look = model.look(selection.row(), selection.column());
        return !refusal.isEmpty()
                ? new Note(refusal, GridModel.Tone.BAD)
                : new Note(look.note().isEmpty() ? hint : look.note(), look.tone());
    }

    /** The cursor's row and column by name. */
    String place() {
        String column = model.columns().get(selection.column()).title().replace('\n', ' ');
        String row = model.text(selection.row(), 0);
        return row.isEmpty() ? column : row + ", " + column;
    }

    /** After the model has changed. The cursor stays with its row, and an entry never passes to another. */
    void refresh() {
        if (putting) {
            return;
        }
        int row = cursorKey == null ? selection.row() : model.rowOf(cursorKey);
        editing &= row >= 0;
        refusal = editing ? refusal : "";
        show(row < 0 || row == selection.row() ? selection : Selection.at(row, selection.column()));
    }

    void select(Selection wanted) {
        tabStart = -1;
        refusal = "";
        show(wanted);
    }

    void selectAll() {
        select(new Selection(model.filledRows() - 1, model.columns().size() - 1, 0, 0));
    }

    /** Stops at the edges. */
    void move(int rows, int columns, boolean extend) {
        select(
                extend
                        ? selection.extendedTo(selection.farRow() + rows, selection.farColumn() + columns)
                        : Selection.at(selection.row() + rows, selection.column() + columns));
    }

    /** Passes over the columns that cannot be typed into. */
    void tab(int direction) {
        int start = tabStart < 0 ? selection.column() : tabStart;
        int columns = model.columns().size();
        int place = selection.row() * columns + selection.column() + direction;
        for (int passed = 0;
                passed < columns
                        && model.columns().get(Math.floorMod(place, columns)).isReadOnly();
                passed++) {
            place += direction;
        }
        select(Selection.at(Math.max(0, place) / columns, Math.max(0, place) % columns));
        tabStart = start;
    }

    void enter(int direction) {
        select(Selection.at(selection.row() + direction, tabStart < 0 ? selection.column() : tabStart));
    }

    void sortBy(int column) {
        model.sortBy(column);
        select(selection);
    }

    /** Ticks the cell's box, or begins to edit what it holds. */
    void open() {
        if (model.columns().get(selection.column()).isCheck()) {
            put(
                    selection.row(),
                    selection.column(),
                    List.of(List.of(
                            model.look(selection.row(), selection.column()).isChecked() ? "no" : "yes")));
        } else {
            begin(model.text(selection.row(), selection.column()), false);
        }
    }

    /** Begins an entry that replaces what the cell holds. */
    void type(String text) {
        begin(text, true);
    }

    /** False if the entry is refused, and stays open. */
    boolean commit() {
        if (!editing || putting) {
            return true;
        }
        String text = entry.get().strip();
        boolean kept = text.equals(model.text(selection.row(), selection.column()))
                || put(selection.row(), selection.column(), List.of(List.of(text)));
        if (kept) {
            cancel();
        }
        return kept;
    }

    void cancel() {
        editing = false;
        refusal = "";
        changed.run();
    }

    /** As Excel puts it on the clipboard. */
    String copy() {
        Selection filled = selection.within(
                Math.max(1, model.filledRows()), model.columns().size());
        return Delimited.write(
                filled.map((r, c) -> model.look(r, c).tone() == GridModel.Tone.BAD || c == 0
                        ? Delimited.guarded(model.copied(r, c))
                        : model.copied(r, c)),
                '\t');
    }

    /** One copied cell fills the whole selection, as in Excel. */
    void paste(String clipboard) {
        List<List<String>> block = Delimited.fromClipboard(clipboard);
        int top = selection.top();
        int left = selection.left();
        if (block.size() == 1 && block.get(0).size() == 1) {
            put(top, left, selection.map((r, c) -> block.get(0).get(0)));
        } else if (!block.isEmpty() && put(top, left, block)) {
            select(new Selection(
                    top, left, top + block.size() - 1, left + block.get(0).size() - 1));
        }
    }

    void clear() {
        put(selection.top(), selection.left(), selection.map((r, c) -> ""));
    }

    private void begin(String text, boolean byTyping) {
        if (!model.columns().get(selection.column()).isReadOnly()) {
            begunByTyping = byTyping;
            entry.set(text);
            editing = true;
            refusal = "";
        }
        show(Selection.at(selection.row(), selection.column()));
    }

    private boolean put(int row, int column, List<List<String>> block) {
        putting = true;
        try {
            model.put(row, column, block);
            refusal = "";
        } catch (BadInputException e) {
            refusal = e.getMessage();
        } finally {
            putting = false;
        }
        show(selection);
        return refusal.isEmpty();
    }

    private void show(Selection wanted) {
        selection = wanted.within(model.rows(), model.columns().size());
        // An idle cursor on the blank row stays where it is when rows come, so that a first import shows from its top.
        cursorKey = editing || selection.row() < model.filledRows() ? model.rowKey(selection.row()) : null;
        changed.run();
    }
}
