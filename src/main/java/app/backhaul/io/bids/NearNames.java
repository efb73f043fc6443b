package app.backhaul.io.bids;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.Reading;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names in a table that are spelt nearly like providers that it leaves out. They are new unless the user says otherwise. */
final class NearNames {
    private static final long MOST_PAIRS = 250_000;

    private final Project project;
    private final SourceTable table;
    private final Map<Integer, Match> matches;
    /** The table's spelling, by the project's. */
    private final Map<String, String> spellings = new LinkedHashMap<>();

    NearNames(Project project, SourceTable table, Map<Integer, Match> matches) {
        this.project = project;
        this.table = table;
        this.matches = matches;
        List<String> listed = matches.entrySet().stream()
                .filter(column -> column.getValue().field().isName())
                .flatMap(column ->
                        IntStream.range(0, table.rows()).mapToObj(row -> Words.tidy(table.text(row, column.getKey()))))
                .distinct()
                .toList();
        List<String> known = project.providers().stream().map(Provider::name).toList();
        List<String> strangers = notIn(known, listed);
        List<String> absent = notIn(listed, known);
        if ((long) strangers.size() * absent.size() <= MOST_PAIRS) {
            pair(NameMatch.of(strangers, absent, Job.UNATTENDED));
        }
    }

    ProviderImport read(ImportOptions options) {
        if (spellings.isEmpty()) {
            return BidImport.of(project, table, matches, options);
        }
        boolean same = options.says(Reading.NEAR_NAMES_SAME);
        ProviderImport read = BidImport.of(same ? renamed(project, spellings) : project, table, matches, options);
        Map<String, String> back = new HashMap<>();
        spellings.forEach((known, spelt) -> back.put(spelt, known));
        Finding said = new Finding(
                Finding.Kind.CHECK,
                Finding.listing(
                        same
                                ? "Taken as providers that you have: "
                                : "Taken as new, though named nearly like providers that you have: ",
                        spellings.entrySet().stream()
                                .map(pair -> Findings.quoted(pair.getValue()) + " (" + pair.getKey() + ")")
                                .toList()),
                -1,
                List.of(same ? Reading.NEAR_NAMES_APART : Reading.NEAR_NAMES_SAME));
        return new ProviderImport(
                same ? renamed(read.project(), back) : read.project(),
                read.summary(),
                Stream.concat(Stream.of(said), read.findings().stream())
                        .sorted(Comparator.comparing(Finding::kind))
                        .toList(),
                read.examples());
    }

    /** Only where neither name could be any other. */
    private void pair(List<NameMatch> strangers) {
        Map<String, Long> suitors = strangers.stream()
                .flatMap(NearNames::candidates)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (NameMatch stranger : strangers) {
            List<String> candidates = candidates(stranger).toList();
            if (candidates.size() == 1 && suitors.getOrDefault(candidates.get(0), 0L) == 1) {
                spellings.put(candidates.get(0), stranger.name());
            }
        }
    }

    private static Stream<String> candidates(NameMatch match) {
        return Stream.concat(Stream.ofNullable(match.same()), match.near().stream());
    }

    private static List<String> notIn(List<String> others, List<String> names) {
        Set<String> taken = others.stream().map(Words::identity).collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !name.isEmpty() && !taken.contains(Words.identity(name)))
                .toList();
    }

    private static Project renamed(Project project, Map<String, String> names) {
        return project.withEachProvider(
                provider -> provider.withName(names.getOrDefault(provider.name(), provider.name())));
    }
}
