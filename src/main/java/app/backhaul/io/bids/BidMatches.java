package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Parts;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.ColumnChoice.Doubt;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the columns of a table, which may have bids, to an open project. */
public final class BidMatches {
    private BidMatches() {}

    /** All that a column can be. */
    public static List<Field> fields(Project project) {
        return Stream.of(
                        Field.entered(project).stream(),
                        QuoteTerm.TODAY.stream().map(Field::of),
                        Stream.of(Part.values()).map(Part::field))
                .flatMap(fields -> fields)
                .distinct()
                .toList();
    }

    /** One for each column. A price that could be any of several parts of the unit cost is left out, and in doubt. */
    public static List<ColumnChoice<Optional<Field>>> guess(SourceTable table, Project project) {
        Map<Integer, Field> fields = new TreeMap<>();
        Match.guess(table, project).forEach((column, match) -> fields.put(column, match.field()));
        int names = fields.keySet().stream()
                .filter(column -> Field.NAME.equals(fields.get(column)))
                .findFirst()
                .orElse(-1);
        Parts.Guess parts =
                names < 0 ? new Parts.Guess(Map.of(), Set.of()) : Parts.guess(table, names, fields.keySet(), project);
        parts.parts().forEach((column, part) -> fields.put(column, part.field()));
        Map<Integer, Doubt> doubts = new HashMap<>();
        parts.doubtful().forEach(column -> doubts.put(column, Doubt.SHAPE));
        if (!parts.parts().isEmpty()) {
            Match.terms(table).forEach((column, field) -> {
                if (!fields.containsValue(field)) {
                    fields.putIfAbsent(column, field);
                }
            });
            List<Integer> free = IntStream.range(0, table.columns())
                    .filter(column -> !fields.containsKey(column))
                    .boxed()
                    .toList();
            free.stream()
                    .filter(column -> Headings.plain(table.heading(column))
                            .matches("(?:total|overall|shared|lot) capacity|capacity (?:per|in|for|by|all) .*lots?"))
                    .limit(1)
                    .filter(column -> !fields.containsValue(Field.of(Term.CAPACITY)))
                    .forEach(column -> fields.put(column, Field.of(Term.CAPACITY)));
            List<Field> costs = costs(project).stream()
                    .filter(field -> !fields.containsValue(field))
                    .toList();
            List<Integer> prices = free.stream()
                    .filter(column -> BidWords.isPlainPrice(table.heading(column))
                            || BidWords.isNewPrice(table.heading(column))
                            || Parts.isFirstBreak(table.heading(column)))
                    .toList();
            if (prices.size() == 1 && costs.size() == 1 && costs(project).size() == 1) {
                fields.put(prices.get(0), costs.get(0));
            } else if (!costs.isEmpty()) {
                prices.forEach(column -> doubts.put(column, Doubt.COST));
            }
        }
        return IntStream.range(0, table.columns())
                .mapToObj(column -> ColumnChoice.of(Optional.ofNullable(fields.get(column)))
                        .withDoubt(doubts.getOrDefault(column, Doubt.NONE)))
                .toList();
    }

    /** What is entered of the unit cost. */
    public static List<Field> costs(Project project) {
        List<String> ids = new Formulas(project).unitCostIds();
        return Field.entered(project).stream()
                .filter(field -> ids.contains(field.key()))
                .toList();
    }

    /** With a question for each column that is still in doubt. */
    public static ProviderImport preview(
            Project project, SourceTable table, List<ColumnChoice<Optional<Field>>> columns, ImportOptions options) {
        Map<Integer, Match> matches = new TreeMap<>();
        List<Finding> findings = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            ColumnChoice<Optional<Field>> choice = columns.get(column);
            if (choice.target().isPresent()) {
                matches.put(column, new Match(choice.target().get(), choice.scale(), choice.words()));
            }
            if (choice.doubt() == Doubt.COST) {
                findings.add(new Finding(
                        Finding.Kind.WHICH_COST,
                        "Which part of the unit cost is " + Findings.quoted(table.title(column)) + "? It may be "
                                + costs(project).stream().map(Field::name).collect(Collectors.joining(" or ")) + ".",
                        column));
            } else if (choice.doubt() == Doubt.SHAPE) {
                findings.add(Parts.question(table, column, choice.target().orElseThrow()));
            }
        }
        ProviderImport read = new NearNames(project, table, matches).read(options);
        // Until the price is known, nothing else that is said of the bids holds.
        if (findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.WHICH_COST)) {
            findings.addAll(read.findings());
        }
        return new ProviderImport(read.project(), read.summary(), List.copyOf(findings), read.examples());
    }
}
