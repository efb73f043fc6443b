package app.backhaul.io.importing;

import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects an import's findings, and keeps thousands of one kind down to a few and a count. */
public final class Findings {

    private static final int MOST_CHANGES = 200;

    private final Map<Finding.Kind, List<Finding>> messages = new EnumMap<>(Finding.Kind.class);

    public void add(Finding.Kind kind, String message) {
        add(kind, message, -1);
    }

    public void add(Finding.Kind kind, String message, int column) {
        add(new Finding(kind, message, column));
    }

    /** With the other ways to read the table, each of which answers it. */
    public void offer(Finding.Kind kind, String message, Reading... readings) {
        add(new Finding(kind, message, -1, List.of(readings)));
    }

    public void add(Finding finding) {
        String message = finding.message();
        messages.computeIfAbsent(finding.kind(), unused -> new ArrayList<>())
                .add(new Finding(
                        finding.kind(),
                        Character.toUpperCase(message.charAt(0)) + message.substring(1),
                        finding.column(),
                        finding.readings()));
    }

    public void addAll(Findings other) {
        other.messages.forEach((kind, more) ->
                messages.computeIfAbsent(kind, unused -> new ArrayList<>()).addAll(more));
    }

    public void note(String message) {
        add(Finding.Kind.NOTE, message);
    }

    /** One note for a whole list, if it has anything in it. */
    public void note(String lead, List<String> items) {
        if (!items.isEmpty()) {
            note(Finding.listing(lead, items));
        }
    }

    public List<Finding> list() {
        List<Finding> findings = new ArrayList<>();
        messages.forEach((kind, all) -> {
            long shown = kind == Finding.Kind.NOTE
                    ? all.size()
                    : kind == Finding.Kind.CHANGE ? MOST_CHANGES : Finding.MOST_LISTED;
            all.stream().limit(shown).forEach(findings::add);
            if (all.size() > shown) {
                findings.add(new Finding(kind, "And " + Numbers.whole(all.size() - shown) + " more like these."));
            }
        });
        return findings;
    }

    public static String quoted(String text) {
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
    }
}
