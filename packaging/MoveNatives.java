import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Moves OR-Tools' native libraries out of a jar into a folder, so that an installed app need not unpack them. */
class MoveNatives {
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
                DirectoryStream<Path> platforms = Files.newDirectoryStream(jar.getPath("/"), "ortools-*");
                Stream<Path> libraries = Files.list(platforms.iterator().next())) {
            for (Path library : libraries.toList()) {
                Files.move(library, folder.resolve(library.getFileName().toString()));
            }
        }
    }
}
