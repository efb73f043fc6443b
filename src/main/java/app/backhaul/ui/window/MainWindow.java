package app.backhaul.ui.window;

import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.AppFolders;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.Recovery;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Threads;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.importing.Importer;
import app.backhaul.ui.start.StartController;
import app.backhaul.ui.start.StartPage;
import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together, and sees to its opening and closing. */
public final class MainWindow {
    private final Stage stage;
    private final Settings settings;
    private final WindowSize size;
    private final Workbench bench;
    private final ProjectFiles files;
    private final Importer importer;
    private final ExportController exports;
    private final Recovery recovery;
    private final BorderPane root = new BorderPane();
    private final BooleanProperty onStartPage = new SimpleBooleanProperty();
    private final Image icon = new Image(Objects.requireNonNull(MainWindow.class.getResourceAsStream("backhaul.png")));
    private @Nullable Workspace workspace;

    public MainWindow(Stage stage, AppFolders folders, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.settings = settings;
        bench = new Workbench(dialogs, Threads.around(Platform::runLater));
        Document document = bench.document();
        files = new ProjectFiles(bench, settings);
        importer = new Importer(bench, files, stage);
        exports = new ExportController(bench, settings);
        recovery = new Recovery(
                folders.recovery(),
                document,
                fault -> Platform.runLater(() -> bench.activity().say(fault)));
        size = new WindowSize(stage, settings);
        Scene scene = size.scene(root);
        bench.settleTypingBy(() -> Typing.settle(scene));
        bench.dark().set(settings.flag("dark"));
        bench.dark().addListener((property, was, dark) -> Theme.apply(scene, dark));
        Theme.apply(scene, bench.dark().get());
        root.setTop(new Menus(stage, bench, files, settings, importer, exports, onStartPage));
        root.setBottom(new StatusBar(bench.activity()));
        onStartPage.addListener((property, was, start) -> root.setCenter(start ? startPage() : workspace()));
        document.openings().addListener((property, old, count) -> opened());

        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::undoKeys);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, this::commitOnClickElsewhere);
        acceptDroppedFiles(scene);
        stage.setScene(scene);
        stage.getIcons().add(icon);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> document.openings().get() == 0
                                ? "Backhaul"
                                : document.title() + (document.unsaved().get() ? " *" : "") + " – Backhaul",
                        document.projectProperty(),
                        document.origin(),
                        document.unsaved(),
                        document.openings()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            files.whenSafe(this::close);
        });
    }

    /** {@code file} is opened unless the user chooses to recover other work. */
    public void show(@Nullable Path file) {
        onStartPage.set(true);
        size.show();
        files.offerRecovery(recovery, () -> {
            if (file != null) {
                open(file);
            }
        });
    }
    /** A project opens; a table is imported, or on the start page begins a new project. */
    public void open(Path file) {
        open(List.of(file));
    }

    /** Several tables are read together. */
    private void open(List<Path> all) {
        List<Path> tables = all.stream().filter(Importer::isTable).toList();
        if (tables.isEmpty()) {
            files.open(all.get(0));
        } else if (onStartPage.get() || bench.document().openings().get() == 0) {
            importer.startFrom(tables);
        } else {
            importer.providersFrom(tables);
        }
    }

    public Workbench bench() {
        return bench;
    }

    private void opened() {
        Project project = bench.project();
        bench.chosenCriterion()
                .set(project.criteria().stream()
                        .filter(c -> c.preference().isScored())
                        .findFirst()
                        .map(Criterion::id)
                        .orElse(""));
        bench.page()
                .set(project.providers().isEmpty() && !project.criteria().isEmpty() ? Page.PROVIDERS : Page.CRITERIA);
        onStartPage.set(false);
        root.setCenter(workspace());
        root.requestFocus();
        if (bench.page().get() == Page.PROVIDERS) {
            bench.goTo(Page.PROVIDERS.start());
        }
    }

    private Node startPage() {
        Node page = new StartPage(new StartController(files, settings, importer::chooseForNewProject), icon);
        if (bench.document().openings().get() == 0) {
            return page;
        }
        Button back = Widgets.styled(
                Widgets.button("Back to " + bench.document().title(), Feather.ARROW_LEFT, () -> onStartPage.set(false)),
                Styles.FLAT);
        back.setCancelButton(true);
        return new VBox(back, Widgets.grown(page));
    }

    private Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(bench, importer, exports);
        }
        return workspace;
    }

    /** Before the click takes effect: a list changes what a field stands for before the field loses the focus. */
    private void commitOnClickElsewhere(MouseEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        if (focused instanceof TextInputControl
                && !focused.localToScene(focused.getBoundsInLocal()).contains(event.getSceneX(), event.getSceneY())) {
            Widgets.commitTyping(stage.getScene());
        }
    }

    /** A text field swallows these keys even when it has no typing of its own to take back. */
    private void undoKeys(KeyEvent event) {
        boolean redo = event.getCode() == KeyCode.Y || event.isShiftDown();
        boolean fieldWantsIt = stage.getScene().getFocusOwner() instanceof TextInputControl field
                && (redo ? field.isRedoable() : field.isUndoable());
        if (event.isShortcutDown()
                && !event.isAltDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                && !fieldWantsIt) {
            Widgets.commitTyping(stage.getScene());
            if (redo) {
                bench.document().redo();
            } else {
                bench.document().undo();
            }
            event.consume();
        }
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> dropped = event.getDragboard().getFiles();
            event.setDropCompleted(!dropped.isEmpty());
            if (!dropped.isEmpty()) {
                Platform.runLater(() -> open(dropped.stream().map(File::toPath).toList()));
            }
        });
    }

    private void close() {
        settings.set("dark", bench.dark().get());
        size.remember();
        stage.hide();
        recovery.close();
        settings.save();
    }
}
