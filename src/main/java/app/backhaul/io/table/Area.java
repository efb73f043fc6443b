package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, counted from 0, with both ends included. */
public record Area(int top, int left, int bottom, int right) {
    private static final Pattern NOTATION = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6}):([A-Z]{1,3})([1-9]\\d{0,6})");

    /** From Excel's notation, such as F47:N51. */
    public static Area parse(String text) {
        return of(text).orElseThrow(
                        () -> new BadInputException("\"" + text + "\" is not a range of cells such as A3:K20."));
    }

    static Optional<Area> of(String text) {
        Matcher corners = NOTATION.matcher(text.replaceAll("[$\\s]", "").toUpperCase(Locale.ROOT));
        return !corners.matches()
                ? Optional.empty()
                : Optional.of(new Area(
                                Integer.parseInt(corners.group(2)) - 1,
                                column(corners.group(1)),
                                Integer.parseInt(corners.group(4)) - 1,
                                column(corners.group(3))))
                        .filter(area -> !area.isEmpty());
    }

    public String notation() {
        return letters(left) + (top + 1) + ":" + letters(right) + (bottom + 1);
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public boolean isEmpty() {
        return height() <= 0 || width() <= 0;
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public Area withRows(int from, int to) {
        return new Area(from, left, to, right);
    }

    public Area withColumns(int from, int to) {
        return new Area(top, from, bottom, to);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Of a cell such as "AB12", or of its letters alone. */
    static int column(String cell) {
        int number = 0;
        for (int i = 0; i < cell.length() && cell.charAt(i) >= 'A'; i++) {
            number = number * 26 + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }
}
