package app.backhaul.ui.document;

import app.backhaul.analysis.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window is doing with files, and what it last did: the content of the status bar and of the notice. */
public final class Activity {
    private final Dialogs dialogs;
    private final Threads threads;
    private final StringProperty message = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Background> running = FXCollections.observableArrayList();

    Activity(Dialogs dialogs, Threads threads) {
        this.dialogs = dialogs;
        this.threads = threads;
    }

    public ReadOnlyStringProperty message() {
        return message;
    }

    public ReadOnlyObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    public ObservableList<Background> running() {
        return running;
    }

    public void say(String sentence) {
        message.set(sentence);
    }

    /** It stays until it is closed, acted on or replaced, or the project changes. */
    public void announce(Notice news) {
        notice.set(Optional.of(news));
    }

    /** Offers to open the file or folder. */
    public void announceSaved(String sentence, Path file) {
        announce(new Notice(
                sentence,
                "Open",
                () -> run(
                        "Opening " + file.getFileName(),
                        "It could not be opened",
                        job -> {
                            dialogs.openOutside(file);
                            return file;
                        },
                        opened -> {})));
    }

    public void dismissNotice() {
        notice.set(Optional.empty());
    }

    /** Bad input ends in a dialog under the heading {@code failure}. */
    public <T> void run(String doing, String failure, Function<Job, T> work, Consumer<T> done) {
        Background background = new Background(threads);
        List<Runnable> outcome = new ArrayList<>();
        say(doing + "…");
        running.add(background);
        background.busy().addListener((property, was, busy) -> {
            if (!busy) {
                running.remove(background);
                say("");
                // What follows may open a dialog, so it waits until the work has left the status bar.
                outcome.forEach(threads.screen()::execute);
            }
        });
        background.run(
                work,
                result -> outcome.add(() -> done.accept(result)),
                fault -> outcome.add(() -> dialogs.tell(failure, fault.getMessage())));
    }
}
