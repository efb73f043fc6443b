package app.backhaul.io.table;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads .xlsx workbooks. Formulas count by the value that was saved with them. */
final class WorkbookReader {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|_.|\\*.|(?i)general");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final MathContext EXCEL_DIGITS = new MathContext(17);

    private enum Style {
        PLAIN,
        PERCENT,
        DATE
    }

    private final IntConsumer progress;
    private final Map<String, Style> styles = new HashMap<>();
    private long cells;
    private int rowsRead;

    private WorkbookReader(IntConsumer progress) {
        this.progress = progress;
    }

    static boolean recognises(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static List<Sheet> read(byte[] bytes, IntConsumer progress) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            boolean locked = new String(bytes, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
            throw new BadInputException(
                    locked
                            ? "it is protected by a password. In Excel, save a copy without one."
                            : "it is in Excel's old .xls format. In Excel, save it as .xlsx or .csv.");
        }
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                WorkbookReader reader = new WorkbookReader(progress);
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(
                                sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, reader.rows(rows)));
                    }
                }
                return sheets;
            }
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "it is damaged, or not an Excel workbook. Open it in Excel and save it again as .xlsx.", e);
        }
    }

    /** Counts what really comes out: the sizes that a zip file states can lie. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (Math.max(total, part.getSize()) > Ceilings.UNPACKED_BYTES) {
                            throw new BadInputException("it is too large: the limit is 500 MB unpacked.");
                        }
                    }
                }
            }
        }
    }

    private List<Sheet.Row> rows(Stream<Row> stream) {
        List<Sheet.Row> rows = new ArrayList<>();
        stream.forEach(row -> {
            Sheet.Row read = Sheet.Row.of(row.stream().map(this::entry).toList(), row.isHidden());
            if (!read.cells().isEmpty()) {
                int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
                cells += read.cells().size() + skipped;
                Sheet.checkSize(cells);
                rows.addAll(Collections.nCopies(skipped, Sheet.Row.EMPTY));
                rows.add(read);
            }
            progress.accept(++rowsRead);
        });
        return rows;
    }

    private Entry entry(@Nullable Cell cell) {
        if (cell == null) {
            return Entry.BLANK;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Entry(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"), null, "is an Excel error");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number.round(EXCEL_DIGITS), style(cell));
        }
        if (cell.getValue() == null) {
            return cell.getFormula() == null
                    ? Entry.BLANK
                    : new Entry(
                            "=" + cell.getFormula(),
                            null,
                            "is a formula with no saved value; open the file in Excel and save it");
        }
        String text = Words.tidy(ESCAPE.matcher(cell.getValue().toString())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
        return new Entry(text, WrittenNumber.parse(text), null);
    }

    private static Entry number(BigDecimal stored, Style style) {
        if (!Double.isFinite(stored.doubleValue())) {
            return new Entry(stored.toString(), null, "is too large");
        }
        BigDecimal number = BigDecimal.valueOf(stored.doubleValue()).movePointRight(style == Style.PERCENT ? 2 : 0);
        String text = number.stripTrailingZeros().toPlainString();
        return style == Style.DATE
                ? new Entry(text, null, "is formatted as a date or time; Excel may have turned a number into one")
                : new Entry(
                        text + (style == Style.PERCENT ? "%" : ""),
                        WrittenNumber.exactly(number, style == Style.PERCENT, ""),
                        null);
    }

    private Style style(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // The formats that are built into Excel, and so not spelt out in the file.
        if (id == 9 || id == 10) {
            return Style.PERCENT;
        }
        if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
            return Style.DATE;
        }
        return styles.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), format -> {
            String codes = LITERALS.matcher(format).replaceAll("");
            return codes.contains("%")
                    ? Style.PERCENT
                    : DATE_PART.matcher(codes).find() ? Style.DATE : Style.PLAIN;
        });
    }
}
