package app.backhaul.io.table;

import app.backhaul.io.InputFile;
import app.backhaul.text.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a workbook, a text file or the clipboard.
 *
 * @param guessedEncoding the code page that was assumed for text that names none and is not UTF-8
 */
public record Book(
        String name, List<Sheet> sheets, @Nullable Charset guessedEncoding) {
    public static final List<String> EXTENSIONS =
            List.of("xlsx", "xlsm", "xls", "csv", "tsv", "txt", "xml", "html", "htm");

    // How files start.
    private static final String ZIP = "504b0304";
    private static final String OFFICE_CONTAINER = "d0cf11e0";
    private static final String BARE_OLD_SHEET = "090[0248](0[468]|10)00";

    /** Goes by what the file holds, not by its name. {@code progress} hears of the rows read, and may throw to stop. */
    public static Book read(Path file, @Nullable Charset encoding, IntConsumer progress) {
        byte[] bytes = InputFile.read(file);
        String name = String.valueOf(file.getFileName());
        try {
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
            if (start.equals(ZIP)) {
                return new Book(name, XlsxReader.read(bytes, progress), null);
            }
            if (start.equals(OFFICE_CONTAINER)) {
                return new Book(name, XlsReader.read(bytes, progress), null);
            }
            if (start.matches(BARE_OLD_SHEET)) {
                throw XlsReader.tooOld();
            }
            TextDecoder.Decoded decoded = TextDecoder.decode(bytes, encoding);
            if (!Markup.recognises(decoded.text())) {
                return new Book(name, List.of(Delimited.sheet(decoded.text(), progress)), decoded.guess());
            }
            Optional<Charset> declared =
                    decoded.guess() == null ? Optional.empty() : Markup.declaredEncoding(decoded.text());
            return new Book(
                    name,
                    Markup.read(declared.map(own -> new String(bytes, own)).orElse(decoded.text()), progress),
                    declared.isPresent() ? null : decoded.guess());
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    public static Book ofClipboard(String text, IntConsumer progress) {
        return new Book("the clipboard", List.of(Delimited.pastedSheet(text, progress)), null);
    }
}
