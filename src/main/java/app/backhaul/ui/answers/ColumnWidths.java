package app.backhaul.ui.answers;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Shares a table's width among its columns, so that it scrolls sideways only when wrapping is not enough. */
final class ColumnWidths {
    /** Text wraps to this width before any column is squeezed. */
    private static final double COMFORTABLE = 145;

    private ColumnWidths() {}

    /** Each column's {@code wanted} width is on one line; its {@code least} has only its longest word or number. */
    static double[] fit(double[] wanted, double[] least, double room) {
        double spare = room - sum(wanted);
        if (spare >= 0) {
            return Arrays.stream(wanted)
                    .map(width -> width + spare / wanted.length)
                    .toArray();
        }
        double[] wrapped = IntStream.range(0, wanted.length)
                .mapToDouble(c -> Math.max(least[c], Math.min(wanted[c], COMFORTABLE)))
                .toArray();
        // The longest text sets a row's height, so it gets most of what there is to share.
        return between(room >= sum(wrapped) ? wrapped : least, wanted, room);
    }

    private static double[] between(double[] narrow, double[] wide, double room) {
        double spare = room - sum(narrow);
        double part = spare <= 0 ? 0 : spare / (sum(wide) - sum(narrow));
        return IntStream.range(0, narrow.length)
                .mapToDouble(c -> narrow[c] + part * (wide[c] - narrow[c]))
                .toArray();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
