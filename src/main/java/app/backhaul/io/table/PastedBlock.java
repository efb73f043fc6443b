package app.backhaul.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cells as a spreadsheet puts them on the clipboard. Unlike in a file, Excel quotes a cell only if it has a line break,
 * so a quotation mark at a cell's start is usually part of its text.
 */
final class PastedBlock {
    private static final Pattern CELL =
            Pattern.compile("\\G(?:\"((?:[^\"\\t]++|\"\")*+)\"|([^\\t\\r\\n]*+))(\\t|\\r\\n|\\r|\\n|\\z)");

    private PastedBlock() {}

    static List<List<String>> split(String text) {
        // Other programs quote all their text.
        boolean allQuoted = text.contains("\t")
                && CELL.matcher(text)
                        .results()
                        .allMatch(cell -> cell.group(2) == null
                                || cell.group(2).isBlank()
                                || Entry.ofText(cell.group(2)).isNumber())
                && text.indexOf('"', text.indexOf('"', text.indexOf('"') + 1) + 1) > 0;
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        for (Matcher cell = CELL.matcher(text); cell.find() && (cell.start() < text.length() || !row.isEmpty()); ) {
            String inside = cell.group(1);
            if (inside == null) {
                row.add(cell.group(2));
            } else if (allQuoted
                    || inside.isEmpty()
                    || inside.startsWith("#")
                    || inside.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')
                    || Entry.ofText(inside).isNumber()) {
                row.add(inside.replace("\"\"", "\""));
            } else {
                row.add('"' + inside + '"');
            }
            if (!cell.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        return rows;
    }
}
