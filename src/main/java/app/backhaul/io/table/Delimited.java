package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows of text with a separator between the cells: CSV files, and blocks on the clipboard. */
public final class Delimited {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\\A\"?sep=(.)\"?[^\\r\\n]*(\\r\\n|\\r|\\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern FORMULA_START = Pattern.compile("'*\\s*[=+\\-@]");
    /** In order of preference. */
    private static final String SEPARATORS = "\t;|,: ";

    private static final int SNIFFED = 20_000;

    private Delimited() {}

    /** Text that a spreadsheet will show as it is, and not run as a formula. */
    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** A block as Excel puts it on the clipboard. */
    public static List<List<String>> fromClipboard(String text) {
        return PastedBlock.split(text).stream()
                .map(row -> row.stream()
                        .map(Entry::ofField)
                        .map(entry -> entry.isDashForZero() ? "0" : entry.text())
                        .toList())
                .toList();
    }

    public static String write(List<List<String>> rows, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static boolean needsGuard(String text) {
        return FORMULA_START.matcher(text).lookingAt();
    }

    /** The clipboard may hold a spreadsheet's block, or the text of a CSV file. */
    static Sheet pastedSheet(String text, IntConsumer progress) {
        String block = write(PastedBlock.split(text), '\t');
        boolean isBlock = text.contains("\t")
                ? sniff(block) == '\t'
                : text.chars().noneMatch(c -> ",;|".indexOf(c) >= 0) && text.contains("\"");
        return sheet(isBlock ? "sep=\t\n" + block : text, progress);
    }

    static Sheet sheet(String text, IntConsumer progress) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.find();
        String body = isDeclared ? text.substring(declared.end()) : text;
        List<Sheet.Row> rows = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        KnownCells known = new KnownCells();
        read(body, isDeclared ? declared.group(1).charAt(0) : sniff(body), false, record -> {
            Sheet.checkSize(cells.addAndGet(record.getFieldCount()));
            rows.add(Sheet.Row.of(
                    record.getFields().stream()
                            .map(field -> known.of(field, 0, Entry::ofField))
                            .toList(),
                    false));
            progress.accept(rows.size());
        });
        return new Sheet("", false, rows, List.of());
    }

    /** The separator that leaves the most numbers in one piece, and the most rows of one length. */
    private static char sniff(String text) {
        String sample = text.substring(0, Math.min(SNIFFED, text.length()));
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < SEPARATORS.length() && (bestScore == 0 || SEPARATORS.charAt(i) != ':'); i++) {
            List<List<String>> rows = new ArrayList<>();
            try {
                read(sample, SEPARATORS.charAt(i), true, record -> rows.add(record.getFields()));
            } catch (BadInputException e) {
                // Under a wrong separator the quotes make no sense; the rows before that still count.
            }
            rows.removeIf(row -> row.size() < 2);
            long numbers = rows.stream()
                    .flatMap(List::stream)
                    .filter(field -> Entry.ofField(field).isNumber())
                    .count();
            long alike =
                    rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting())).values().stream()
                            .max(Long::compare)
                            .orElse(0L);
            // A space alone is no evidence: names have them.
            long score = SEPARATORS.charAt(i) == ' ' && numbers < 2 * alike ? 0 : numbers + 2 * alike;
            if (score > bestScore) {
                best = SEPARATORS.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static void read(String text, char separator, boolean allowOpenQuote, Consumer<CsvRecord> each) {
        if (separator == '"') {
            throw new BadInputException("a quotation mark cannot separate the cells.");
        }
        long line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .allowUnclosedQuote(allowOpenQuote)
                .ofCsvRecord(separator == ' ' ? text.replaceAll(" +", " ") : text)) {
            for (CsvRecord record : reader) {
                line = record.getStartingLineNumber();
                each.accept(record);
            }
        } catch (CsvParseException | IOException e) {
            throw new BadInputException(
                    "line " + (line + 1) + " cannot be read: a quotation mark is out of place or never closed.", e);
        }
    }
}
