package app.backhaul.io.importing;

import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects an import's findings, and keeps thousands of one kind down to a few and a count. */
final class Findings {

    private final Map<Finding.Kind, List<Finding>> messages = new EnumMap<>(Finding.Kind.class);

    void add(Finding.Kind kind, String message) {
        add(kind, message, -1);
    }

    void add(Finding.Kind kind, String message, int column) {
        messages.computeIfAbsent(kind, unused -> new ArrayList<>())
                .add(new Finding(kind, Character.toUpperCase(message.charAt(0)) + message.substring(1), column));
    }

    void addAll(Findings other) {
        other.messages.forEach((kind, more) ->
                messages.computeIfAbsent(kind, unused -> new ArrayList<>()).addAll(more));
    }

    void note(String message) {
        add(Finding.Kind.NOTE, message);
    }

    /** One note for a whole list, if it has anything in it. */
    void note(String lead, List<String> items) {
        if (!items.isEmpty()) {
            note(Finding.listing(lead, items));
        }
    }

    List<Finding> list() {
        List<Finding> findings = new ArrayList<>();
        messages.forEach((kind, all) -> {
            long shown = kind == Finding.Kind.NOTE ? all.size() : Finding.MOST_LISTED;
            all.stream().limit(shown).forEach(findings::add);
            if (all.size() > shown) {
                findings.add(new Finding(kind, "And " + Numbers.whole(all.size() - shown) + " more like these."));
            }
        });
        return findings;
    }

    static String quoted(String text) {
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
    }
}
