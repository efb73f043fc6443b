package app.backhaul.io.table;

import app.backhaul.io.InputFile;
import app.backhaul.text.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a workbook, a text file or the clipboard.
 *
 * @param guessedEncoding the code page that was assumed for text that names none and is not UTF-8
 */
public record Book(
        String name, List<Sheet> sheets, @Nullable Charset guessedEncoding) {
    public static final List<String> EXTENSIONS = List.of("xlsx", "csv", "tsv", "txt");

    /** Goes by what the file holds, not by its name. {@code progress} hears of the rows read, and may throw to stop. */
    public static Book read(Path file, @Nullable Charset encoding, IntConsumer progress) {
        byte[] bytes = InputFile.read(file);
        String name = String.valueOf(file.getFileName());
        try {
            if (WorkbookReader.recognises(bytes)) {
                return new Book(name, WorkbookReader.read(bytes, progress), null);
            }
            TextDecoder.Decoded decoded = TextDecoder.decode(bytes, encoding);
            return new Book(name, List.of(Delimited.sheet(decoded.text(), progress)), decoded.guess());
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    public static Book ofClipboard(String text, IntConsumer progress) {
        return new Book("the clipboard", List.of(Delimited.sheet(text, progress)), null);
    }
}
