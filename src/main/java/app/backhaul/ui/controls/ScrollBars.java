package app.backhaul.ui.controls;

import javafx.scene.control.ScrollBar;

/** For the views that lay out only the rows in sight, and so drive their own scroll bars. */
public final class ScrollBars {
    /** The theme sets no least length, so over thousands of rows the thumb would be too thin to take hold of. */
    private static final double SHORTEST_THUMB = 0.08;

    private ScrollBars() {}

    /** Lets the bar run over what is out of sight, and hides it where nothing is. */
    public static void fit(ScrollBar bar, double content, double window) {
        bar.setMax(Math.max(0, content - window));
        sizeThumb(bar, content, window);
        scroll(bar, bar.getValue());
    }

    /** The bar has its maximum already. */
    public static void sizeThumb(ScrollBar bar, double content, double window) {
        bar.setVisibleAmount(bar.getMax() * Math.max(SHORTEST_THUMB, window / Math.max(1, content)));
        bar.setBlockIncrement(Math.max(1, window));
        bar.setVisible(window < content);
    }

    public static void scroll(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }
}
