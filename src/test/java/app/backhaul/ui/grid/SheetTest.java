package app.backhaul.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sheet's keys and controller, over a small table in memory. */
class SheetTest {
    /** Its third column is read-only, and it refuses "bad". */
    private static final class Table implements GridModel {
        final List<List<String>> cells = new ArrayList<>(Stream.of("a 1 = 2", "b 3 = 4")
                .<List<String>>map(row -> Arrays.asList(row.split(" ")))
                .toList());

        @Override
        public List<Column> columns() {
            return IntStream.range(0, 4)
                    .mapToObj(c -> new Column("C" + c, "", 80, c > 0, false, c == 2))
                    .toList();
        }

        @Override
        public int rows() {
            return cells.size() + 1;
        }

        @Override
        public Object rowKey(int row) {
            return text(row, 0);
        }

        @Override
        public int rowOf(Object key) {
            return IntStream.range(0, rows())
                    .filter(row -> rowKey(row).equals(key))
                    .findFirst()
                    .orElse(-1);
        }

        @Override
        public Look look(int row, int column) {
            return Look.of(text(row, column), Tone.PLAIN, "");
        }

        @Override
        public String text(int row, int column) {
            return row < cells.size() ? cells.get(row).get(column) : "";
        }

        @Override
        public void put(int row, int column, List<List<String>> block) {
            if (block.get(0).contains("bad")) {
                throw new BadInputException("Not that.");
            }
            for (int r = 0; r < block.size(); r++) {
                for (int c = 0; c < block.get(r).size(); c++) {
                    cells.get(row + r).set(column + c, block.get(r).get(c));
                }
            }
        }

        @Override
        public void sortBy(int column) {
            Collections.reverse(cells);
        }
    }

    private enum Held {
        SHIFT,
        CONTROL,
        ALT,
        META
    }

    private final Table table = new Table();
    private final SheetController sheet = new SheetController(table, "A hint.", () -> {});
    private String clipboard = "pasted";
    private SheetKeys keys = keys(false);

    private SheetKeys keys(boolean mac) {
        return new SheetKeys(sheet, mac, () -> 10, () -> clipboard, text -> clipboard = text);
    }

    private void press(KeyCode code, Held... held) {
        keys.pressed(event(KeyEvent.KEY_PRESSED, "", code, List.of(held)));
    }

    private void type(String text, Held... held) {
        keys.typed(event(KeyEvent.KEY_TYPED, text, KeyCode.UNDEFINED, List.of(held)));
    }

    private static KeyEvent event(EventType<KeyEvent> type, String text, KeyCode code, List<Held> held) {
        return new KeyEvent(
                type,
                text,
                "",
                code,
                held.contains(Held.SHIFT),
                held.contains(Held.CONTROL),
                held.contains(Held.ALT),
                held.contains(Held.META));
    }

    private static InputMethodEvent composing(String committed, String open) {
        return new InputMethodEvent(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                open.isEmpty() ? List.of() : List.of(new InputMethodTextRun(open, InputMethodHighlight.UNSELECTED_RAW)),
                committed,
                0);
    }

    @ParameterizedTest
    @CsvSource({"X,ź", "V,@", "C,ć", "A,ą"})
    void altGrTypesAndLeavesTheClipboardAlone(KeyCode key, String character) {
        press(key, Held.CONTROL, Held.ALT);
        assertThat(table.text(0, 0)).isEqualTo("a");
        type(character, Held.CONTROL, Held.ALT);
        press(KeyCode.ENTER);
        assertThat(table.cells).map(row -> row.get(0)).containsExactly(character, "b");
        assertThat(clipboard).isEqualTo("pasted");
    }

    @Test
    void optionTypesOnAMacAndAltDoesNotElsewhere() {
        type("f", Held.ALT);
        type("s", Held.CONTROL);
        assertThat(sheet.isEditing()).isFalse();
        keys = keys(true);
        type("s", Held.META);
        type("Å", Held.ALT, Held.SHIFT);
        press(KeyCode.ENTER);
        press(KeyCode.V, Held.META);
        assertThat(table.cells).map(row -> row.get(0)).containsExactly("Å", "pasted");
    }

    @Test
    void anInputMethodBeginsAnEntryAndCanGiveItUp() {
        Composition composition = new Composition(sheet, () -> Point2D.ZERO);
        composition.changed(composing("", "k"));
        composition.changed(composing("", ""));
        assertThat(sheet.isEditing()).isFalse();
        composition.changed(composing("東", "きょう"));
        assertThat(composition.isUnderWay()).isTrue();
        composition.changed(composing("京", ""));
        assertThat(composition.isUnderWay()).isFalse();
        press(KeyCode.ENTER);
        assertThat(table.text(0, 0)).isEqualTo("東京");
    }

    @Test
    void tabPassesOverFormulasAndEnterReturnsToWhereTheTabsBegan() {
        press(KeyCode.RIGHT);
        type("7");
        press(KeyCode.TAB);
        type("8");
        press(KeyCode.ENTER);
        assertThat(table.cells.get(0)).containsExactly("a", "7", "=", "8");
        assertThat(sheet.selection()).isEqualTo(Selection.at(1, 1));
    }

    @Test
    void aRefusedEntryStaysOpenWithItsCauseUntilEscape() {
        type("bad");
        press(KeyCode.ENTER);
        assertThat(sheet.isEntryRefused()).isTrue();
        assertThat(sheet.note().text()).isEqualTo("Not that.");
        assertThat(sheet.selection()).isEqualTo(Selection.at(0, 0));
        press(KeyCode.ESCAPE);
        assertThat(sheet.note().text()).isEqualTo("A hint.");
        assertThat(table.text(0, 0)).isEqualTo("a");
    }

    @Test
    void anEntryFollowsItsRowAndNeverPassesToAnother() {
        press(KeyCode.RIGHT);
        type("9");
        Collections.reverse(table.cells);
        sheet.refresh();
        sheet.commit();
        assertThat(table.cells).map(row -> row.get(0) + row.get(1)).containsExactly("b3", "a9");
        type("5");
        table.cells.set(1, Arrays.asList("c", "0", "=", "0"));
        sheet.refresh();
        sheet.commit();
        assertThat(table.text(1, 1)).isEqualTo("0");
    }

    @Test
    void cuttingTakesABlockAndOneCellFillsASelection() {
        press(KeyCode.RIGHT);
        press(KeyCode.DOWN, Held.SHIFT);
        press(KeyCode.X, Held.CONTROL);
        assertThat(clipboard).isEqualTo("1\r\n3\r\n");
        assertThat(table.cells).map(row -> row.get(1)).containsOnly("");
        sheet.paste("6");
        assertThat(table.cells).map(row -> row.get(1)).containsOnly("6");
    }

    @Test
    void aCopiedNameIsNoFormulaInExcel() {
        table.cells.get(0).set(0, "=1+1");
        assertThat(sheet.copy()).startsWith("'=1+1");
    }
}
