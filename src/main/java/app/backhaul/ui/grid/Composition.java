package app.backhaul.ui.grid;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;

/**
 * Lets an input method or a dead key begin an entry. The sheet keeps the focus until the text is composed, because
 * moving it to the editor would break the composing off.
 */
final class Composition implements InputMethodRequests {
    private final SheetController sheet;
    private final Supplier<Point2D> onScreen;
    private String settled = "";
    private boolean underWay;

    /** {@code onScreen} is where the input method's own window belongs. */
    Composition(SheetController sheet, Supplier<Point2D> onScreen) {
        this.sheet = sheet;
        this.onScreen = onScreen;
    }

    boolean isUnderWay() {
        return underWay && sheet.isEditing();
    }

    void changed(InputMethodEvent event) {
        String open =
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(Collectors.joining());
        settled = (isUnderWay() ? settled : "") + event.getCommitted();
        underWay = !open.isEmpty();
        if (settled.isEmpty() && open.isEmpty()) {
            sheet.cancel();
        } else {
            sheet.type(settled + open);
        }
    }

    @Override
    public Point2D getTextLocation(int offset) {
        return onScreen.get();
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {}

    @Override
    public String getSelectedText() {
        return "";
    }
}
