package app.backhaul.ui.grid;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** What each key does in a sheet, on each platform. */
final class SheetKeys {
    /** Past any edge. */
    private static final int FAR = 1_000_000;

    private final SheetController sheet;
    private final boolean mac;
    private final IntSupplier rowsInSight;
    private final Supplier<String> fromClipboard;
    private final Consumer<String> toClipboard;

    SheetKeys(
            SheetController sheet,
            boolean mac,
            IntSupplier rowsInSight,
            Supplier<String> fromClipboard,
            Consumer<String> toClipboard) {
        this.sheet = sheet;
        this.mac = mac;
        this.rowsInSight = rowsInSight;
        this.fromClipboard = fromClipboard;
        this.toClipboard = toClipboard;
    }

    /** Returns whether the key was used up. */
    boolean pressed(KeyEvent event) {
        if (!sheet.isEditing()) {
            return act(event);
        }
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            sheet.cancel();
            return true;
        }
        boolean leaves = code == KeyCode.ENTER
                || code == KeyCode.TAB
                || code == KeyCode.UP
                || code == KeyCode.DOWN
                || (sheet.arrowsEndEntry() && code.isArrowKey());
        return leaves && (!sheet.commit() || act(event));
    }

    /** The same. */
    boolean typed(KeyEvent event) {
        String text = event.getCharacter();
        // Option types characters on a Mac. Elsewhere Alt opens menus, and AltGr arrives as Control and Alt together.
        boolean command =
                event.isMetaDown() || (mac ? event.isControlDown() : event.isControlDown() != event.isAltDown());
        boolean begins = !sheet.isEditing() && !command && !text.isBlank() && !Character.isISOControl(text.charAt(0));
        if (begins) {
            sheet.type(text);
        }
        return begins;
    }

    void copy() {
        toClipboard.accept(sheet.copy());
    }

    void cut() {
        copy();
        sheet.clear();
    }

    void paste() {
        sheet.paste(fromClipboard.get());
    }

    private boolean act(KeyEvent event) {
        boolean shortcut = (mac ? event.isMetaDown() : event.isControlDown()) && !event.isAltDown();
        boolean shift = event.isShiftDown();
        int step = shortcut ? FAR : 1;
        Runnable action = switch (event.getCode()) {
            case UP -> () -> sheet.move(-step, 0, shift);
            case DOWN -> () -> sheet.move(step, 0, shift);
            case LEFT -> () -> sheet.move(0, -step, shift);
            case RIGHT -> () -> sheet.move(0, step, shift);
            case PAGE_UP -> () -> sheet.move(-rowsInSight.getAsInt(), 0, shift);
            case PAGE_DOWN -> () -> sheet.move(rowsInSight.getAsInt(), 0, shift);
            case HOME -> () -> sheet.move(shortcut ? -FAR : 0, -FAR, shift);
            case END -> () -> sheet.move(shortcut ? FAR : 0, FAR, shift);
            case TAB -> event.isControlDown() || event.isAltDown() ? null : () -> sheet.tab(shift ? -1 : 1);
            case ENTER -> () -> sheet.enter(shift ? -1 : 1);
            case F2 -> sheet::open;
            // With a modifier it switches the input method, or opens the window's menu.
            case SPACE -> event.isControlDown() || event.isAltDown() || event.isMetaDown() ? null : sheet::open;
            case DELETE, BACK_SPACE -> sheet::clear;
            case A -> shortcut ? sheet::selectAll : null;
            case C -> shortcut ? this::copy : null;
            case X -> shortcut ? this::cut : null;
            case V -> shortcut && !shift ? this::paste : null;
            default -> null;
        };
        if (action != null) {
            action.run();
        }
        return action != null;
    }
}
