package app.backhaul.io.export;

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

/** Names files after providers, in a folder. */
final class FileNames {
    private static final int LONGEST_NAME = 60;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private FileNames() {}

    /** In the order of the names. No two are the same file on any system. */
    static List<Path> of(List<String> names, Path folder, String extension) {
        Set<String> taken = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (String wanted : names) {
            String stem = stem(wanted, folder);
            String name = stem;
            for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT)); n++) {
                name = stem + " " + n;
            }
            files.add(folder.resolve(name + "." + extension));
        }
        return files;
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
