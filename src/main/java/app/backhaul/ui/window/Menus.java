package app.backhaul.ui.window;

import app.backhaul.io.export.Export;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.ProjectFiles;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.help.Help;
import app.backhaul.ui.importing.Importer;
import app.backhaul.ui.lots.LotsController;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The menu bar. Every command first commits whatever is being typed. */
final class Menus extends MenuBar {
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private final Stage stage;
    private final Workbench bench;
    private final ExportController exports;
    private final BooleanBinding nothingOpen;

    Menus(
            Stage stage,
            Workbench bench,
            ProjectFiles files,
            Settings settings,
            Importer importer,
            ExportController exports,
            BooleanProperty onStartPage) {
        this.stage = stage;
        this.exports = exports;
        this.bench = bench;
        nothingOpen = bench.document().openings().isEqualTo(0);
        setUseSystemMenuBar(MAC);
        getMenus()
                .addAll(
                        file(files, settings, importer, onStartPage),
                        edit(onStartPage),
                        view(onStartPage),
                        new Menu(
                                "_Help",
                                null,
                                item("The six ranges", "F1", () -> Help.ranges(stage)),
                                item("Stretch above stated limits", "", () -> Help.stretch(stage)),
                                new SeparatorMenuItem(),
                                item("About Backhaul", "", () -> Help.about(stage))));
        if (!MAC) {
            stage.addEventFilter(KeyEvent.KEY_RELEASED, this::keepOpen);
        }
    }

    /** The menu bar takes the release of Alt for a lone tap, and would close the menu that Alt and a letter have just opened. */
    private void keepOpen(KeyEvent event) {
        if (event.getCode() == KeyCode.ALT && getMenus().stream().anyMatch(Menu::isShowing)) {
            event.consume();
        }
    }

    private Menu file(ProjectFiles files, Settings settings, Importer importer, BooleanProperty onStartPage) {

        Menu recent = new Menu("Open recent");
        Runnable listRecent = () -> recent.getItems()
                .setAll(settings.recent().stream()
                        .map(file -> item(file.toString(), "", () -> files.open(file)))
                        .toList());
        settings.recent().addListener((ListChangeListener<Path>) change -> listRecent.run());
        listRecent.run();
        recent.disableProperty().bind(Bindings.isEmpty(settings.recent()));
        Menu samples = new Menu("Open a sample");
        Starter.SAMPLES.forEach(
                starter -> samples.getItems().add(item(starter.label(), "", () -> files.start(starter))));
        return new Menu(
                "_File",
                null,
                item("New…", "Shortcut+N", () -> onStartPage.set(bench.settleTyping())),
                item("Open…", "Shortcut+O", files::chooseAndOpen),
                recent,
                samples,
                new SeparatorMenuItem(),
                needingProject(item("Save", "Shortcut+S", () -> files.save(() -> {}))),
                needingProject(item("Save as…", "Shortcut+Shift+S", () -> files.saveAs(() -> {}))),
                new SeparatorMenuItem(),
                needingProject(new Menu(
                        "Import",
                        null,
                        needingProject(item("Providers or bids…", "Shortcut+I", importer::chooseProviders)),
                        needingProject(item(
                                "Providers or bids from the clipboard…",
                                "Shortcut+Shift+V",
                                importer::providersFromClipboard)),
                        item("Delivery log…", "", importer::chooseLog))),
                needingProject(exports()),
                new SeparatorMenuItem(),
                item(
                        MAC ? "Close" : "Exit",
                        MAC ? "Shortcut+W" : "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private Menu exports() {
        Function<Export, MenuItem> saving = export -> needingProject(item(
                export.label() + " (." + export.extension() + ")…",
                export == Export.SUMMARY ? "Shortcut+E" : "",
                () -> exports.export(export)));
        Menu menu = new Menu(
                "Export",
                null,
                saving.apply(Export.SUMMARY),
                saving.apply(Export.REPORT),
                item("Letters to providers…", "", exports::letters),
                new SeparatorMenuItem());
        Arrays.stream(Export.values())
                .filter(export -> export != Export.SUMMARY && export != Export.REPORT)
                .map(saving)
                .forEach(menu.getItems()::add);
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Provider sheet, filled in…", "", () -> exports.providerSheet(true)),
                        item("Provider sheet, blank…", "", () -> exports.providerSheet(false)),
                        item("Bid sheets to send to providers…", "", exports::bidSheets));
        return menu;
    }

    private Menu edit(BooleanProperty onStartPage) {
        Document document = bench.document();
        return new Menu(
                "_Edit",
                null,
                step("Undo", "Shortcut+Z", document.undoSteps(), document::undo),
                step("Redo", MAC ? "Shortcut+Shift+Z" : "Shortcut+Y", document.redoSteps(), document::redo),
                new SeparatorMenuItem(),
                clipboard("Cut", KeyCode.X),
                clipboard("Copy", KeyCode.C),
                clipboard("Paste", KeyCode.V),
                new SeparatorMenuItem(),
                needingProject(item("Add a lot", "", () -> {
                    onStartPage.set(false);
                    new LotsController(bench).add();
                })));
    }

    private Menu view(BooleanProperty onStartPage) {
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        dark.selectedProperty().bindBidirectional(bench.dark());
        Menu view = new Menu("_View", null, new SeparatorMenuItem(), dark);
        List<MenuItem> pages = new ArrayList<>();
        // New items each time, as JavaFX loses a shortcut that passes from one item to another.
        Consumer<List<Page>> list = listed -> {
            view.getItems().removeAll(pages);
            pages.clear();
            listed.forEach(page -> pages.add(needingProject(item(page.label(), "Shortcut+" + (pages.size() + 1), () -> {
                onStartPage.set(false);
                bench.goTo(page.start());
            }))));
            view.getItems().addAll(0, pages);
        };
        list.accept(Page.listed(bench.project()));
        bench.document().projectProperty().addListener((property, old, project) -> {
            if (!Page.listed(project).equals(Page.listed(old))) {
                list.accept(Page.listed(project));
            }
        });
        return view;
    }

    private MenuItem step(String verb, String keys, ObservableList<Document.Step> steps, Runnable action) {
        MenuItem item = item(verb, keys, () -> {
            // The step may be on another page, where nothing would show that it had gone.
            String said = steps.isEmpty()
                    ? ""
                    : verb + ": " + steps.get(steps.size() - 1).label();
            action.run();
            bench.activity().say(said);
        });
        item.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> steps.isEmpty()
                                ? verb
                                : verb + ": " + steps.get(steps.size() - 1).label(),
                        steps));
        item.disableProperty().bind(Bindings.isEmpty(steps));
        return item;
    }

    /** Does what the keys would do in the focused control, which handles the keys themselves. */
    private MenuItem clipboard(String text, KeyCode code) {
        return Widgets.item(
                text,
                () -> Optional.ofNullable(stage.getScene().getFocusOwner())
                        .ifPresent(node -> node.fireEvent(
                                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, !MAC, false, MAC))));
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Widgets.item(text, () -> {
            Widgets.commitTyping(stage.getScene());
            action.run();
        });
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }

    private <T extends MenuItem> T needingProject(T item) {
        item.disableProperty().bind(nothingOpen);
        return item;
    }
}
