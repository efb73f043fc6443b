package app.backhaul.io.importing;

import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A table's headings, which may take several lines: groups above them, or units beneath. */
final class HeadingLines {
    private static final int DEEPEST = 4;
    private static final Set<String> UNIT_LINE_NAMES = Set.of("", "unit", "units", "uom", "einheit", "unite", "unidad");

    /**
     * @param text what the column is called
     * @param group what stands over this column and its neighbours, or empty
     * @param own what it is called without its group
     * @param last its lowest line alone
     */
    record Heading(String text, String group, String own, String last) {}

    private final Lines lines;
    private final int depth;
    private final Map<Integer, Heading> headings = new ConcurrentHashMap<>();

    HeadingLines(Lines lines) {
        this.lines = lines;
        int taken = 1;
        while (taken < Math.min(DEEPEST, lines.count()) && continuesOn(taken)) {
            taken++;
        }
        depth = taken;
    }

    int depth() {
        return depth;
    }

    Heading of(int column) {
        return headings.computeIfAbsent(column, this::read);
    }

    private boolean continuesOn(int line) {
        if (columns().anyMatch(column -> lines.joinsPreviousLine(line, column))) {
            return true;
        }
        String first = lines.own(line, 0).text();
        return (UNIT_LINE_NAMES.contains(Words.key(first))
                        || (line == 1 && lines.own(0, 0).isBlank() && Headings.isProviderName(first)))
                && columns().noneMatch(column -> lines.own(line, column).isNumber())
                && columns()
                        .anyMatch(column -> !lines.own(line, column).isBlank()
                                && (lines.own(line + 1, column).isNumber()
                                        || (line == 1
                                                && lines.own(2, 0).isBlank()
                                                && lines.own(3, column).isNumber())));
    }

    private Heading read(int column) {
        List<String> groups = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (int line = 0; line < depth; line++) {
            if (lines.joinsPreviousLine(line, column)) {
                continue;
            }
            String group = group(line, column);
            String text = lines.joinsColumn(line, column, column - 1)
                    ? ""
                    : lines.shown(line, column).text();
            if (!group.isEmpty()) {
                groups.add(group);
            } else if (!text.isEmpty() && !text.equals("-") && (column > 0 || own.isEmpty())) {
                own.add(text);
            }
        }
        String group = String.join(" ", groups);
        if (own.isEmpty()) {
            return new Heading(group, "", group, group);
        }
        String last = own.get(own.size() - 1);
        String text = own.size() == 1 ? last : own.get(0) + " (" + last.replaceAll("[()\\[\\]]", "") + ")";
        return new Heading(
                group.isEmpty() || standsAlone(column, own.get(0), group) ? text : group + " " + text,
                group,
                text,
                last);
    }

    /** Its text, where this cell stands over several headings. A text file has the group's name in its first cell only. */
    private String group(int line, int column) {
        if (line == depth - 1 || lines.shown(line + 1, column).isBlank() || lines.joinsPreviousLine(line + 1, column)) {
            return "";
        }
        if (lines.merge(line, column) != null) {
            return lines.shown(line, column).text();
        }
        int start = column;
        while (start > 0 && isUnderGroup(line, start)) {
            start--;
        }
        boolean spans = start < column || (column + 1 < lines.columns() && isUnderGroup(line, column + 1));
        return spans && start > 0 && lines.merge(line, start) == null
                ? lines.own(line, start).text()
                : "";
    }

    private boolean isUnderGroup(int line, int column) {
        return lines.shown(line, column).isBlank()
                && !lines.own(line + 1, column).isBlank();
    }

    /** "Lead time" needs no group to be understood; "2025" does, and so does "Laptops" under "Price". */
    private boolean standsAlone(int column, String text, String group) {
        return WrittenNumber.parse(text) == null
                && (Headings.isMeasure(text) || !Headings.isMeasure(group))
                && columns()
                        .noneMatch(other -> other != column
                                && lines.own(depth - 1, other).text().equals(text));
    }

    private IntStream columns() {
        return IntStream.range(0, lines.columns());
    }
}
