package app.backhaul.ui.document;

import app.backhaul.report.Letter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the window asks of the user and the desktop. Tests answer without a screen. */
public interface Dialogs {
    /** A kind of file, with its extensions, the usual one first. */
    record FileKind(String label, List<String> extensions) {}

    enum Answer {
        SAVE("Save"),
        DO_NOT_SAVE("Don't save"),
        SAVE_AS("Save as…"),
        OVERWRITE("Overwrite"),
        REPLACE("Replace"),
        RECOVER("Recover"),
        DISCARD("Discard it");

        private final String label;

        Answer(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    Optional<Path> chooseToOpen(String title, FileKind kind);

    /** One file or more. */
    default Optional<List<Path>> chooseSeveral(String title, FileKind kind) {
        return chooseToOpen(title, kind).map(List::of);
    }

    /** The name that comes back ends in one of the kind's extensions. */
    Optional<Path> chooseToSave(String title, String suggestedName, FileKind kind);

    Optional<Path> chooseFolder(String title);

    /** The first answer is the default. Returns the one chosen, or empty for Cancel. */
    Optional<Answer> ask(String heading, String text, Answer... answers);

    /** A question with one button besides Cancel. */
    boolean confirm(String heading, String text, String verb);

    /** The warning may be empty. Returns empty for Cancel. */
    Optional<Letter.Cover> askCover(Letter.Cover proposed, String warning);

    void tell(String heading, String text);

    /** Opens a file or folder in the system's program for it. Slow, so called on a worker; throws if that fails. */
    void openOutside(Path file);
}
