package app.backhaul.text;

/** How to read a date that is all in figures and does not start with a year of four, such as 05/06/26. */
public enum DateOrder {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
