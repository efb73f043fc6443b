package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.report.Letter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Answers from queues that a test fills, and notes what was said. An empty queue means Cancel. */
public final class ScriptedDialogs implements Dialogs {
    /** For every chooser, of files and of folders. */
    public final Deque<Path> files = new ArrayDeque<>();

    public final Deque<Answer> answers = new ArrayDeque<>();
    public final Deque<Boolean> confirmations = new ArrayDeque<>();
    /** Where this is empty, the proposed one is taken. */
    public final Deque<Letter.Cover> covers = new ArrayDeque<>();
    /** Each question's heading and text, on two lines. */
    public final List<String> asked = new ArrayList<>();
    /** The same for each message. */
    public final List<String> told = new ArrayList<>();

    public final List<Path> opened = new ArrayList<>();

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName, FileKind kind) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Answer> ask(String heading, String text, Answer... offered) {
        asked.add(heading + "\n" + text);
        Optional<Answer> answer = Optional.ofNullable(answers.poll());
        answer.ifPresent(given -> assertThat(offered).contains(given));
        return answer;
    }

    @Override
    public boolean confirm(String heading, String text, String verb) {
        asked.add(heading + "\n" + text);
        return !confirmations.isEmpty() && confirmations.remove();
    }

    @Override
    public Optional<Letter.Cover> askCover(Letter.Cover proposed, String warning) {
        if (!warning.isEmpty()) {
            told.add(warning);
        }
        return Optional.of(covers.isEmpty() ? proposed : covers.remove());
    }

    @Override
    public void tell(String heading, String text) {
        told.add(heading + "\n" + text);
    }

    @Override
    public void openOutside(Path file) {
        opened.add(file);
    }
}
