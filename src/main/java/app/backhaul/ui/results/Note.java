package app.backhaul.ui.results;

import java.util.List;

/** A sentence about the plan, and what can be done about it in one click. */
public record Note(String text, boolean isWarning, List<Action> actions) {
    public record Action(String label, Runnable effect) {}

    public static Note plain(String text, Action... actions) {
        return new Note(text, false, List.of(actions));
    }

    public static Note warning(String text, Action... actions) {
        return new Note(text, true, List.of(actions));
    }

    List<String> labels() {
        return actions.stream().map(Action::label).toList();
    }

    /** Whether it says and offers all that the other does, and perhaps more. */
    boolean continues(Note other) {
        return text.startsWith(other.text) && labels().containsAll(other.labels());
    }
}
