package app.backhaul.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the tables on a sheet by cutting it at empty rows and columns, except where a table plainly goes on. */
public final class TableFinder {
    private static final double HEADING_FILL = 0.6;
    private static final int DEEPEST = 6;
    private static final int MOST_TITLE_ROWS = 20;

    private final Sheet sheet;
    private final List<Area> found = new ArrayList<>();

    private TableFinder(Sheet sheet) {
        this.sheet = sheet;
    }

    /** In reading order, each without the titles above it. */
    public static List<Area> find(Sheet sheet) {
        TableFinder finder = new TableFinder(sheet);
        finder.cut(sheet.whole(), 0);
        return finder.found.stream()
                .sorted(Comparator.comparingInt(Area::top).thenComparingInt(Area::left))
                .toList();
    }

    private void cut(Area area, int depth) {
        List<Area> parts = rowBands(area);
        if (parts.size() == 1) {
            parts = columnBands(parts.get(0));
        }
        if (parts.size() != 1 && depth < DEEPEST) {
            parts.forEach(part -> cut(part, depth + 1));
        } else {
            parts.stream()
                    .map(this::withoutTitles)
                    .filter(table -> table.width() > 1 || table.height() > 1)
                    .forEach(found::add);
        }
    }

    private List<Area> rowBands(Area area) {
        List<Area> bands = new ArrayList<>();
        int widest = 0;
        for (Area band : runs(area.top(), area.bottom(), row -> filled(area, row) > 0, area::withRows)) {
            Area above = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            int width = widest(band);
            // A group may start with a label of its own.
            int first = filled(band, band.top()) == 1 && band.height() > 1 ? band.top() + 1 : band.top();
            boolean isData = count(band, first, Entry::isNumber) > 0 || (above != null && repeatsHeadings(above, band));
            if (above != null && widest > 1 && isData && 2 * width >= widest) {
                bands.set(bands.size() - 1, area.withRows(above.top(), band.bottom()));
                widest = Math.max(widest, width);
            } else {
                bands.add(band);
                widest = width;
            }
        }
        return bands;
    }

    private boolean repeatsHeadings(Area above, Area band) {
        int headings = withoutTitles(
                        above.withRows(above.top(), Math.min(above.bottom(), above.top() + MOST_TITLE_ROWS)))
                .top();
        return IntStream.rangeClosed(band.left(), band.right())
                .allMatch(c -> sheet.at(headings, c).equals(sheet.at(band.top(), c)));
    }

    private List<Area> columnBands(Area area) {
        BitSet used = new BitSet();
        for (int row = area.top(); row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right() && column < sheet.length(row); column++) {
                if (!sheet.at(row, column).isBlank()) {
                    used.set(column);
                }
            }
        }
        List<Area> bands = new ArrayList<>();
        for (Area band : runs(area.left(), area.right(), used::get, area::withColumns)) {
            Area before = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            // Past a spacer column, a table goes on in rows that it already has.
            if (before != null
                    && IntStream.rangeClosed(area.top(), area.bottom())
                            .noneMatch(row -> filled(band, row) > 0 && filled(before, row) == 0)) {
                bands.set(bands.size() - 1, area.withColumns(before.left(), band.right()));
            } else {
                bands.add(band);
            }
        }
        return bands;
    }

    private Area withoutTitles(Area area) {
        double enough = HEADING_FILL * widest(area);
        int top = area.top();
        while (top < area.bottom()
                && !startsTallHeadings(area, top, enough)
                && (filled(area, top) < enough
                        || (count(area, top + 1, Entry::isNumber) == 0
                                && filled(area, top + 1) > filled(area, top) + 1))) {
            top++;
        }
        Area table = area.withRows(top, area.bottom());
        // A title may have stuck out to the left.
        int left = table.left();
        while (left < table.right() && widest(table.withColumns(left, left)) == 0) {
            left++;
        }
        return table.withColumns(left, table.right());
    }

    /** Headings on two rows leave gaps in each, so that either alone would pass for a title. */
    private boolean startsTallHeadings(Area area, int row, double enough) {
        int both = 0;
        boolean reachesDown = false;
        boolean groups = false;
        for (int column = area.left(); column <= area.right(); column++) {
            boolean used = !sheet.at(row, column).isBlank();
            Area merge = used ? sheet.mergeAt(row, column) : null;
            both += used || !sheet.at(row + 1, column).isBlank() ? 1 : 0;
            reachesDown |= merge != null && merge.width() == 1;
            groups |= merge != null && merge.height() == 1 && column > area.left() && merge.width() < area.width() - 1;
        }
        boolean allWords = count(area, row, Entry::isNumber) + count(area, row + 1, Entry::isNumber) == 0;
        boolean interlocks = filled(area, row) > 1
                && !sheet.at(row, area.left()).isBlank()
                && sheet.at(row + 1, area.left()).isBlank();
        return (reachesDown && filled(area, row) > 1) || (allWords && both >= enough && (groups || interlocks));
    }

    private static List<Area> runs(int from, int to, IntPredicate used, BiFunction<Integer, Integer, Area> area) {
        List<Area> runs = new ArrayList<>();
        int start = from;
        for (int i = from; i <= to + 1; i++) {
            if (i > to || !used.test(i)) {
                if (i > start) {
                    runs.add(area.apply(start, i - 1));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private int widest(Area area) {
        return IntStream.rangeClosed(area.top(), area.bottom())
                .map(row -> filled(area, row))
                .max()
                .orElse(0);
    }

    private int filled(Area area, int row) {
        return count(area, row, entry -> !entry.isBlank());
    }

    private int count(Area area, int row, Predicate<Entry> counted) {
        List<Entry> cells = sheet.row(row).cells();
        int count = 0;
        for (int column = area.left(); column <= area.right() && column < cells.size(); column++) {
            count += counted.test(cells.get(column)) ? 1 : 0;
        }
        return count;
    }
}
