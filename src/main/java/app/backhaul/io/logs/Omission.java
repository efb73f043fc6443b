package app.backhaul.io.logs;

import java.util.List;

/**
 * The rows of a log that are left out for one reason.
 *
 * @param rows as the spreadsheet counts them
 */
public record Omission(Reason reason, List<Integer> rows) {
    public enum Reason {
        NOT_DELIVERED("no delivery"),
        IMPOSSIBLE_DATE("an impossible date"),
        DELIVERED_BEFORE_ORDERED("a delivery before the order"),
        NO_PROVIDER("no provider");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        /** To follow "rows with". */
        String label() {
            return label;
        }
    }
}
