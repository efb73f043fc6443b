package app.backhaul.io;

import app.backhaul.text.BadInputException;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A path from the command line. On Windows, Java gets its arguments in the system's code page, and each character
 * outside that arrives as "?" or as a look-alike (JDK-8124977). Folders are listed in full Unicode all the same.
 */
public final class PathArgument {
    /** What is said after such a path. */
    public static final String LOST = " has characters that this computer's language settings cannot pass to Backhaul.";

    private static final Pattern SEGMENT = Pattern.compile("([\\\\/]*)([^\\\\/]+)");
    private static final char UNDECODED = '\uFFFD';

    /** The file system by names, as a {@link Path} cannot hold a damaged one. */
    interface Folders {
        default boolean exists(String path) {
            return new File(path).exists();
        }

        default List<String> list(String folder) {
            String[] names = new File(folder.isEmpty() ? "." : folder).list();
            return names == null ? List.of() : List.of(names);
        }
    }

    private PathArgument() {}

    /** Never guesses, so that no command reads or replaces another file. Throws {@link BadInputException} if it is no path. */
    public static Path exact(String given) {
        try {
            return Path.of(given);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    given
                            + (given.indexOf('?') >= 0 || given.indexOf(UNDECODED) >= 0
                                    ? LOST
                                    : " is not a valid name for a file."),
                    e);
        }
    }

    /** For a file that was double-clicked, and so exists: if just one file fits what is left of its path, that is the one. */
    public static Path ofExisting(String given) {
        String codePage = System.getProperty("sun.jnu.encoding", "UTF-8");
        return exact(
                Charset.isSupported(codePage) ? restore(given, Charset.forName(codePage), new Folders() {}) : given);
    }

    /**
     * Java's launcher takes each "?" for a wildcard, and puts the files that fit in the argument's place. If it did, this
     * is the argument as it arrived.
     */
    public static Optional<String> expanded(String[] args) {
        return expanded(args, System.getProperty("sun.java.command", ""));
    }

    /** Only an argument without quotes is expanded, so it has no space. */
    static Optional<String> expanded(String[] args, String commandLine) {
        return commandLine.indexOf('?') < 0
                ? Optional.empty()
                : Stream.of(commandLine.split(" "))
                        .skip(1)
                        .filter(word -> word.contains("?") && Stream.of(args).noneMatch(arg -> arg.contains(word)))
                        .findFirst();
    }

    static String restore(String given, Charset codePage, Folders folders) {
        if (folders.exists(given)) {
            return given;
        }
        CharsetEncoder encoder = codePage.newEncoder();
        List<String> paths = List.of("");
        for (Matcher segment = SEGMENT.matcher(given); segment.find(); ) {
            String arrived = segment.group(2);
            List<String> longer = new ArrayList<>();
            for (String path : paths) {
                String folder = path + segment.group(1);
                // A drive or a server is in no folder's list.
                longer.add(folder + arrived);
                folders.list(folder).stream()
                        .filter(name -> !name.equals(arrived) && arrivesAs(name, arrived, encoder))
                        .forEach(name -> longer.add(folder + name));
            }
            paths = longer;
        }
        List<String> found = paths.stream().filter(folders::exists).toList();
        return found.size() == 1 ? found.get(0) : given;
    }

    private static boolean arrivesAs(String name, String arrived, CharsetEncoder codePage) {
        return name.length() == arrived.length()
                && IntStream.range(0, name.length())
                        .allMatch(i -> codePage.canEncode(name.charAt(i))
                                ? name.charAt(i) == arrived.charAt(i)
                                : arrived.charAt(i) == '?' || looksLike(name.charAt(i), arrived.charAt(i)));
    }

    private static boolean looksLike(char real, char arrived) {
        int stroked = "ŁłĐđıĦħ".indexOf(real);
        return arrived
                == (stroked >= 0
                        ? "LlDdiHh".charAt(stroked)
                        : Normalizer.normalize(String.valueOf(real), Normalizer.Form.NFKD)
                                .charAt(0));
    }
}
