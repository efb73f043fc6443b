package app.backhaul.io.logs;

import app.backhaul.io.importing.NameMatch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Whom each name in a log stands for. A name that the project does not have makes a new provider.
 *
 * @param answers the user's, by the name in the log; empty leaves its orders out
 * @param addsUnknown whether a name that matches nothing is new, and not left out, until the user says
 */
public record Naming(List<NameMatch> matches, Map<String, Optional<String>> answers, boolean addsUnknown) {
    /** For a log on its own: each name is itself. */
    public static Naming ofOwn(List<String> names) {
        return new Naming(NameMatch.among(names), Map.of(), true);
    }

    public Optional<String> of(NameMatch match) {
        return answers.getOrDefault(
                match.name(), Optional.ofNullable(match.same()).or(() -> unmatched(match)));
    }

    /** What becomes of a name that is none of those near it. */
    public Optional<String> unmatched(NameMatch match) {
        return Optional.of(match.name()).filter(unused -> addsUnknown);
    }

    /** The near matches that the user has not answered. */
    public List<NameMatch> open() {
        return matches.stream()
                .filter(match -> !match.near().isEmpty() && !answers.containsKey(match.name()))
                .toList();
    }

    /** Whether a name may be one of the project's, so that nothing can be imported until the user has said. */
    public boolean isInDoubt() {
        return open().stream().anyMatch(match -> match.same() == null);
    }

    public List<String> leftOut() {
        List<NameMatch> open = open();
        return matches.stream()
                .filter(match -> of(match).isEmpty() && !open.contains(match))
                .map(NameMatch::name)
                .toList();
    }

    /** {@code leftOut} gives the name to use for one that is left out. */
    public UnaryOperator<String> renaming(UnaryOperator<String> leftOut) {
        Map<String, String> names = matches.stream()
                .collect(Collectors.toMap(
                        NameMatch::name, match -> of(match).orElseGet(() -> leftOut.apply(match.name()))));
        return name -> names.getOrDefault(name, name);
    }
}
