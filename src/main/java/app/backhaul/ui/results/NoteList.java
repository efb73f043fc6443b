package app.backhaul.ui.results;

import app.backhaul.ui.controls.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Notes, each with its actions as links after its last word. It takes no room while there are none. */
public final class NoteList extends VBox {
    private final List<Node> links = new ArrayList<>();
    private List<Note> notes = List.of();
    private List<Note> drawn = List.of();

    public NoteList() {
        getStyleClass().add("notes");
        setMinHeight(USE_PREF_SIZE);
        Widgets.show(this, false);
    }

    public void display(List<Note> shown) {
        notes = shown;
        draw();
    }

    /** No click is lost: links stay the same controls while the words do, and additions wait while one is aimed at. */
    private void draw() {
        boolean waits = links.stream().anyMatch(Node::isHover)
                && drawn.stream().allMatch(old -> notes.stream().anyMatch(note -> note.continues(old)));
        if (!waits && !words(notes).equals(words(drawn))) {
            drawn = notes;
            links.clear();
            getChildren().setAll(drawn.stream().map(this::line).toList());
            Widgets.show(this, !drawn.isEmpty());
        }
    }

    private Node line(Note note) {
        TextFlow line = new TextFlow(
                Widgets.styled(new Text(note.text() + "  "), note.isWarning() ? "warning-words" : "words"));
        line.setAccessibleText(note.text());
        for (String label : note.labels()) {
            Node link = Widgets.link(label, () -> act(note, label));
            link.setOnMouseExited(event -> Platform.runLater(this::draw));
            links.add(link);
            line.getChildren().add(link);
        }
        return line;
    }

    private void act(Note clicked, String label) {
        notes.stream()
                .filter(note -> note.continues(clicked))
                .flatMap(note -> note.actions().stream())
                .filter(action -> action.label().equals(label))
                .findFirst()
                .ifPresent(action -> action.effect().run());
    }

    private static List<?> words(List<Note> notes) {
        return notes.stream()
                .map(note -> List.of(note.text(), note.isWarning(), note.labels()))
                .toList();
    }

    /** The height of as many as fit, so that no line is cut through. The first always counts. */
    public double heightOfWholeNotes(double width, double most) {
        double height = -getSpacing();
        for (Node note : getManagedChildren()) {
            double next = height + getSpacing() + Math.ceil(note.prefHeight(width));
            if (next > most) {
                return height > 0 ? height : most;
            }
            height = next;
        }
        return Math.max(0, height);
    }
}
