package app.backhaul.allocation.tender.engine;

import com.google.ortools.init.CppBridge;
import com.google.ortools.init.CppFlags;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads OR-Tools' native libraries, once, on first use: from the folder that the installer names in the property
 * {@code backhaul.natives}, or else out of the jar. OR-Tools' own loader cannot be given a folder, and leaves 70 MB behind
 * at each start on Windows.
 */
final class Natives {
    private static final String ENTRY = System.mapLibraryName("jniortools");

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_ORDER = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static final String SYSTEM = System.getProperty("os.name");
    private static final int LOG_ONLY_FATAL = 3;
    private static final boolean LOADED = load();

    private Natives() {}

    static boolean areLoaded() {
        return LOADED;
    }

    private static boolean load() {
        try {
            if (isWindows()) {
                requireNewCppRuntime();
            }
            String installed = System.getProperty("backhaul.natives");
            if (installed != null) {
                loadFrom(Path.of(installed));
            } else {
                loadFromJar();
            }
            CppBridge.initLogging("backhaul");
            CppFlags flags = new CppFlags();
            flags.setStderrthreshold(LOG_ONLY_FATAL);
            CppBridge.setFlags(flags);
            return true;
        } catch (IOException | LinkageError | RuntimeException e) {
            Logger.getLogger(Natives.class.getName()).log(Level.FINE, "OR-Tools cannot be loaded.", e);
            return false;
        }
    }

    /**
     * Windows gives every library the first msvcp140.dll that the process loaded, which is that of the Java runtime. With one
     * older than OR-Tools was built for, the first lock that it takes ends the whole process.
     */
    private static void requireNewCppRuntime() throws IOException {
        Path library = Path.of(System.getProperty("java.home"), "bin", "msvcp140.dll");
        if (!WindowsLibrary.isAtLeast(Files.readAllBytes(library), 14, 40)) {
            throw new IOException(library + " is older than 14.40.");
        }
    }

    private static void loadFrom(Path folder) {
        if (isWindows()) {
            WINDOWS_ORDER.forEach(name ->
                    System.load(folder.resolve(name + ".dll").toAbsolutePath().toString()));
        }
        System.load(folder.resolve(ENTRY).toAbsolutePath().toString());
    }

    private static void loadFromJar() throws IOException {
        String prefix = "ortools-" + platform() + "/";
        URL entry = Natives.class.getResource("/" + prefix + ENTRY);
        if (entry == null) {
            throw new IOException("This jar has no " + prefix);
        }
        Path file =
                Path.of(URI.create(entry.getPath().substring(0, entry.getPath().lastIndexOf("!/"))));
        try (ZipFile jar = new ZipFile(file.toFile())) {
            if (isWindows()) {
                // A loaded library cannot be deleted there, and the temporary folder is the user's own: keep one copy.
                String name = "backhaul-ortools-"
                        + Long.toHexString(jar.getEntry(prefix + ENTRY).getCrc());
                loadFrom(unpack(
                        jar, prefix, Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), name))));
                return;
            }
            Path folder = Files.createTempDirectory("backhaul-ortools");
            try {
                loadFrom(unpack(jar, prefix, folder));
            } finally {
                delete(folder);
            }
        }
    }

    private static Path unpack(ZipFile jar, String prefix, Path folder) throws IOException {
        for (ZipEntry entry : jar.stream()
                .filter(e -> e.getName().startsWith(prefix) && !e.isDirectory())
                .toList()) {
            Path library = folder.resolve(entry.getName().substring(prefix.length()));
            if (!Files.exists(library) || Files.size(library) != entry.getSize()) {
                try (InputStream bytes = jar.getInputStream(entry)) {
                    Files.copy(bytes, library, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return folder;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private static boolean isWindows() {
        return SYSTEM.startsWith("Windows");
    }

    private static String platform() {
        return (isWindows() ? "win32" : SYSTEM.startsWith("Mac") ? "darwin" : "linux")
                + (System.getProperty("os.arch").equals("aarch64") ? "-aarch64" : "-x86-64");
    }
}
