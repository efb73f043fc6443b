package app.backhaul.ui.window;

import app.backhaul.io.InputFile;
import app.backhaul.report.Letter;
import app.backhaul.ui.controls.Modal;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Dialogs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks the user, with the platform's file choosers. */
public class ScreenDialogs implements Dialogs {
    private static final double TEXT_WIDTH = 440;

    private final Window owner;
    private @Nullable File folder;

    public ScreenDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return noted(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<List<Path>> chooseSeveral(String title, FileKind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenMultipleDialog(owner))
                .map(chosen ->
                        chosen.stream().flatMap(file -> noted(file).stream()).toList())
                .filter(chosen -> !chosen.isEmpty());
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName, FileKind kind) {
        String usual = "." + kind.extensions().get(0);
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(
                suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", " ").strip() + usual);
        return noted(chooser.showSaveDialog(owner)).flatMap(file -> {
            if (kind.extensions().stream().anyMatch(extension -> InputFile.hasExtension(file, extension))) {
                return Optional.of(file);
            }
            // The chooser has asked only about the name without its extension.
            Path named = file.resolveSibling(file.getFileName() + usual);
            return Optional.of(named)
                    .filter(path -> !Files.exists(path)
                            || ask(path.getFileName() + " already exists", "Do you want to replace it?", Answer.REPLACE)
                                    .isPresent());
        });
    }

    @Override
    public Optional<Answer> ask(String heading, String text, Answer... answers) {
        Map<ButtonType, Answer> buttons = new LinkedHashMap<>();
        for (Answer answer : answers) {
            buttons.put(
                    new ButtonType(
                            answer.label(), buttons.isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO),
                    answer);
        }
        return show(
                        heading,
                        text,
                        Stream.concat(buttons.keySet().stream(), Stream.of(Modal.CANCEL))
                                .toArray(ButtonType[]::new))
                .map(buttons::get);
    }

    @Override
    public boolean confirm(String heading, String text, String verb) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.YES);
        return show(heading, text, yes, Modal.CANCEL).filter(yes::equals).isPresent();
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return noted(chooser.showDialog(owner));
    }

    @Override
    public Optional<Letter.Cover> askCover(Letter.Cover proposed, String warning) {
        return LettersDialog.ask(owner, proposed, warning);
    }

    @Override
    public void openOutside(Path file) {
        SystemOpener.open(file);
    }

    @Override
    public void tell(String heading, String text) {
        show(heading, text, ButtonType.OK);
    }

    private Optional<ButtonType> show(String heading, String text, ButtonType... buttons) {
        Label label = Widgets.named("dialog-text", Widgets.paragraph(text));
        label.setPrefWidth(TEXT_WIDTH);
        return Modal.of(owner, "Backhaul", heading, label, buttons).showAndWait();
    }

    private FileChooser chooser(String title, FileKind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.label(),
                        kind.extensions().stream()
                                .map(extension -> "*." + extension)
                                .toList()));
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> noted(@Nullable File chosen) {
        folder = chosen == null ? folder : chosen.getParentFile();
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
