package app.backhaul.ui.results;

import app.backhaul.ui.controls.Widgets;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Notes, each with its actions as links after its last word. It takes no room while there are none. */
public final class NoteList extends VBox {
    private List<Note> notes = List.of();

    public NoteList() {
        getStyleClass().add("notes");
        setMinHeight(USE_PREF_SIZE);
        Widgets.show(this, false);
    }

    /** Links stay the same controls while the words do, so that one is not lost between a press and its release. */
    public void display(List<Note> shown) {
        boolean same = words(shown).equals(words(notes));
        notes = shown;
        if (!same) {
            getChildren()
                    .setAll(IntStream.range(0, shown.size())
                            .mapToObj(this::line)
                            .toList());
            Widgets.show(this, !shown.isEmpty());
        }
    }

    private Node line(int index) {
        Note note = notes.get(index);
        TextFlow line = new TextFlow(
                Widgets.styled(new Text(note.text() + "  "), note.isWarning() ? "warning-words" : "words"));
        line.setAccessibleText(note.text());
        IntStream.range(0, note.actions().size())
                .mapToObj(a -> Widgets.link(
                        note.actions().get(a).label(),
                        () -> notes.get(index).actions().get(a).effect().run()))
                .forEach(line.getChildren()::add);
        return line;
    }

    private static List<?> words(List<Note> notes) {
        return notes.stream()
                .map(note -> List.of(
                        note.text(),
                        note.isWarning(),
                        note.actions().stream().map(Note.Action::label).toList()))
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
