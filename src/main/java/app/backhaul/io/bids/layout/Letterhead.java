package app.backhaul.io.bids.layout;

import app.backhaul.editing.Field;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ProviderRows;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What stands around one provider's table: its name, and figures that hold for all its lots, each beside a label.
 *
 * @param provider empty where no cell has it
 */
record Letterhead(String provider, Map<String, Rearranged.Placed> figures) {
    private static final int MOST_ROWS = 200;
    private static final Pattern SENDER =
            Pattern.compile("(?:bid|quote|offer|submitted) (?:from|by)|your (?:company|name)(?: name)?|angebot von");
    /** These may as well be the buyer's. */
    private static final Pattern ANYONE = Pattern.compile("(?:company|firma?|unternehmen|empresa)?(?: ?name)?");

    static Letterhead of(SourceTable table, @Nullable Project project) {
        Set<String> fields = project == null
                ? Set.of()
                : Field.entered(project).stream()
                        .map(field -> Words.identity(field.heading()))
                        .collect(Collectors.toSet());
        Sheet sheet = table.sheet();
        String provider = "";
        boolean isSure = false;
        Map<String, Rearranged.Placed> figures = new LinkedHashMap<>();
        int[] rows = IntStream.rangeClosed(0, sheet.whole().bottom())
                .filter(row -> row < table.area().top() || row > table.area().bottom())
                .limit(MOST_ROWS)
                .toArray();
        for (int row : rows) {
            for (int column = 0; column < sheet.length(row); column++) {
                String[] halves = sheet.at(row, column).text().split(" ?: ?", 2);
                String label = halves[0];
                if (label.isEmpty() || sheet.at(row, column).isNumber()) {
                    continue;
                }
                Area merge = sheet.mergeAt(row, column);
                int beside = merge == null ? column + 1 : merge.right() + 1;
                String whole = sheet.at(row, column).text();
                boolean inOneCell =
                        halves.length > 1 && !halves[1].isEmpty() && !fields.contains(Words.identity(whole));
                Entry value =
                        inOneCell ? new Entry(halves[1], WrittenNumber.parse(halves[1]), null) : sheet.at(row, beside);
                label = inOneCell ? label : whole.replaceFirst(" ?:$", "");
                if (value.isBlank()) {
                    continue;
                }
                String plain = Headings.plain(label);
                if (Headings.isProviderName(label) || SENDER.matcher(plain).matches()) {
                    boolean isPlain = !ANYONE.matcher(plain).matches();
                    provider = provider.isEmpty() || (isPlain && !isSure) ? value.text() : provider;
                    isSure |= isPlain;
                } else if (fields.contains(Words.identity(label))
                        || fields.contains(Words.identity(Headings.name(label)))
                        || isFigure(label, value)) {
                    String place = "row " + (row + 1) + ", column " + Area.letters(inOneCell ? column : beside) + " ("
                            + label + ")";
                    figures.putIfAbsent(label, new Rearranged.Placed(value, () -> place));
                }
                column = inOneCell ? column : beside;
            }
        }
        return new Letterhead(provider, figures);
    }

    private static boolean isFigure(String label, Entry value) {
        if (Headings.namesCurrency(label) || BidWords.sideBySide(label) != null) {
            return true;
        }
        if (BidWords.isVolume(label)
                || ProviderRows.isTotal(label)
                || Headings.isIdentifier(label)
                || BidWords.isRemark(label)) {
            return false;
        }
        return (value.isNumber() || Words.yesNo(value.text()) != null)
                && (Headings.isMeasure(label)
                        || !Headings.unit(label).isEmpty()
                        || Headings.plain(label).matches("min(?:imum)? order.*|moq"));
    }
}
