package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.report.Letter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A PDF for each provider, named after it. */
final class PdfLetters {
    private static final int LONGEST_NAME = 60;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private PdfLetters() {}

    /** In the order of the providers. No two are the same file on any system. */
    static List<Path> files(Project project, Path folder) {
        Set<String> taken = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (Provider provider : project.providers()) {
            String stem = stem(provider.name(), folder);
            String name = stem;
            for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT)); n++) {
                name = stem + " " + n;
            }
            files.add(folder.resolve(name + ".pdf"));
        }
        return files;
    }

    static void write(Letter letter, Job job, OutputStream out) throws IOException {
        try (PdfSheet sheet = new PdfSheet(job)) {
            PdfPages pages = sheet.pages();
            sheet.heading("OUR DECISION", letter.subject());
            pages.down(8);
            pages.paragraph("To " + letter.provider(), PdfSheet.LEAD, 10);
            for (String paragraph : letter.paragraphs()) {
                pages.paragraph(paragraph, PdfSheet.BODY, 8);
            }
            pages.down(6);
            sheet.table(letter.award());
            if (!letter.toConfirm().isEmpty()) {
                pages.paragraph("Please confirm", PdfSheet.LEAD, 4);
            }
            for (String point : letter.toConfirm()) {
                pages.paragraph("•  " + point, PdfSheet.BODY, 4);
            }
            sheet.finish(letter.provider());
            sheet.save(out);
        }
    }

    private static String stem(String name, Path folder) {
        String safe = FORBIDDEN
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .codePoints()
                .limit(LONGEST_NAME)
                // Where the system's code page lacks a character, Java cannot name a file with it.
                .mapToObj(c -> isNameable(c, folder) ? Character.toString(c) : "_")
                .collect(Collectors.joining())
                .replaceAll(" +", " ")
                .replaceAll("^[ .]+|[ .]+$", "");
        return safe.isEmpty() || DEVICE.matcher(safe).matches() ? ("Provider " + safe).strip() : safe;
    }

    private static boolean isNameable(int character, Path folder) {
        try {
            var unused = folder.resolve("_" + Character.toString(character) + "_");
            return true;
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
