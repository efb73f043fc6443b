package app.backhaul.bench;

import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.importing.Importer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.testfx.util.WaitForAsyncUtils;

/** Makes the manual's pictures, in docs/images. */
public final class Screenshots {
    private static final String QUOTES = """
            Made-up quotes
            Carrier\tPrice per unit\tCapacity\tLead time (days)\tOn time\tQuality\tContract no
            Alder Freight\t$12.50\t1,500\t4\t97%\tGood\t4471
            Birch Returns\t$9.90\t2,000\t7\t91%\tPoor\t4502
            Cedar Loop\t$11.00\t1,500\t5\t95%\tFair\t4518
            """;

    private Screenshots() {}

    public static void main(String[] args) throws IOException {
        LiveWindow window = LiveWindow.start();
        window.open(Starter.REALISTIC.load());
        LiveWindow.act(() -> {
            window.mouse("#thumb-upper-2", MouseEvent.MOUSE_PRESSED, 0);
            window.mouse("#thumb-upper-2", MouseEvent.MOUSE_RELEASED, 0);
        });
        save("criteria");
        for (Page page : List.of(Page.PROVIDERS, Page.PLAN, Page.WHAT_IF)) {
            LiveWindow.act(() -> {
                window.bench.page().set(page);
                window.bench.dark().set(page == Page.WHAT_IF);
            });
            save(page.label().toLowerCase(Locale.ROOT).replace(' ', '-'));
        }
        window.open(Starter.TENDER.load());
        LiveWindow.act(() -> {
            window.bench.dark().set(false);
            window.bench.page().set(Page.PLAN);
        });
        save("tender");
        Path quotes = Files.writeString(Files.createTempDirectory("backhaul").resolve("Quotes.tsv"), QUOTES);
        LiveWindow.act(() -> {
            Workbench bench = window.bench;
            new Importer(bench, new ProjectFiles(bench, new Settings(quotes.getParent())), window.stage)
                    .startFrom(quotes);
        });
        save("import");
        System.exit(0);
    }

    /** The window that was opened last. */
    private static void save(String name) throws IOException {
        WaitForAsyncUtils.sleep(3, TimeUnit.SECONDS);
        Image image = LiveWindow.ask(() -> Window.getWindows()
                .get(Window.getWindows().size() - 1)
                .getScene()
                .snapshot(null));
        ImageIO.write(
                SwingFXUtils.fromFXImage(image, null),
                "png",
                Files.createDirectories(Path.of("docs/images"))
                        .resolve(name + ".png")
                        .toFile());
    }
}
