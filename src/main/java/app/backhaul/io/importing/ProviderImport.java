package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Term;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What importing a table would do: the project that results, a sentence on the change, and what to know about it.
 *
 * @param examples the first few changes, to follow the summary where the findings are not shown; or empty
 */
public record ProviderImport(Project project, String summary, List<Finding> findings, String examples) {
    private static final int MOST_ROWS_NAMED = 6;

    public ProviderImport(Project project, String summary, List<Finding> findings) {
        this(project, summary, findings, "");
    }

    public static ProviderImport of(
            Project project, SourceTable table, Map<Integer, Match> matches, ImportOptions options) {
        Findings findings = new Findings();
        List<TableReader.Row> rows = new TableReader(project, table, findings).read(matches, options.decimalMark());
        Merge merge = new Merge(project, options, findings);
        List<Provider> providers = merge.apply(rows);
        if (providers.size() > Ceilings.PROVIDERS) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    "That would make " + Numbers.whole(providers.size()) + " providers, and the limit is "
                            + Numbers.whole(Ceilings.PROVIDERS) + ".");
        }
        if (matches.values().stream().allMatch(match -> match.field().isName()) && table.columns() > 1) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    "No heading matches anything in the project. Expected are headings such as "
                            + Field.entered(project).stream()
                                    .limit(6)
                                    .map(Field::name)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        noteGaps(project, matches, options, rows, findings);
        noteQuotes(project, providers, rows, findings);
        noteSurroundings(table, findings);
        return new ProviderImport(project.withProviders(providers), merge.summary(), findings.list());
    }

    /** For a line of status. */
    public String status() {
        return (summary + " " + examples).strip();
    }

    /** Names the providers that lack one of these values, in a tender for any lot that they bid for. */
    public static Optional<Finding> noteIncomplete(Project project, List<Field> needed) {
        List<String> gaps = project.providers().stream()
                .flatMap(provider -> needed.stream()
                        .filter(field -> project.lots().stream()
                                .map(lot -> provider.quote(lot.id()))
                                .anyMatch(quote -> quote != null
                                        && !quote.excluded()
                                        && provider.value(quote, field.key()) == null))
                        .limit(1)
                        .map(field -> provider.name() + " (" + field.name() + ")"))
                .toList();
        return gaps.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        Finding.Kind.CHECK, Finding.listing("No work until a missing value is filled in: ", gaps)));
    }

    public boolean isBlocked() {
        return findings.stream().anyMatch(Finding::blocks);
    }

    /** A table without lots gives a tender's providers their own figures, which is not the whole story. */
    private static void noteQuotes(
            Project project, List<Provider> providers, List<TableReader.Row> rows, Findings findings) {
        if (!project.isTender()) {
            return;
        }
        Map<String, Set<Field>> given = new HashMap<>();
        rows.forEach(row -> given.put(Words.identity(row.provider().name()), row.given()));
        Set<ProviderId> staying = providers.stream().map(Provider::id).collect(Collectors.toSet());
        findings.note("The table has no lots, so it gives the providers' own figures. Their bids stay.");
        findings.note(
                "A figure entered for a lot still holds there, for ",
                providers.stream()
                        .flatMap(provider -> given.getOrDefault(Words.identity(provider.name()), Set.of()).stream()
                                .filter(field -> provider.quotes().values().stream()
                                        .anyMatch(quote -> quote.values().containsKey(field.key())))
                                .map(field -> provider.name() + " (" + field.name() + ")")
                                .sorted())
                        .toList());
        findings.note(
                "With no bid for any lot yet: ",
                providers.stream()
                        .filter(provider -> provider.quotes().isEmpty())
                        .map(Provider::name)
                        .toList());
        List<String> gone = project.providers().stream()
                .filter(provider ->
                        !staying.contains(provider.id()) && !provider.quotes().isEmpty())
                .map(Provider::name)
                .toList();
        if (!gone.isEmpty()) {
            findings.add(Finding.Kind.CHECK, Finding.listing("Not in the table, and removed with their bids: ", gone));
        }
    }

    private static void noteGaps(
            Project project,
            Map<Integer, Match> matches,
            ImportOptions options,
            List<TableReader.Row> rows,
            Findings findings) {
        if (options.mode() == ImportOptions.Mode.UPDATE && !project.providers().isEmpty()) {
            return;
        }
        Set<String> matched =
                matches.values().stream().map(match -> match.field().key()).collect(Collectors.toSet());
        List<String> needed = new Formulas(project).neededIds();
        findings.note(
                "The providers will be incomplete, as the table has nothing for ",
                Field.entered(project).stream()
                        .filter(field -> needed.contains(field.key()) && !matched.contains(field.key()))
                        .map(Field::name)
                        .toList());
        for (Term term : Term.values()) {
            boolean isLimit = term == Term.CAPACITY || term == Term.BUDGET;
            if (!matched.contains(term.slot())
                    && project.providers().stream().anyMatch(provider -> provider.term(term) != null)) {
                findings.note("The table has no " + term.label() + ", so its providers have "
                        + (isLimit ? "no such limit." : "none."));
            } else if (isLimit && matched.contains(term.slot())) {
                findings.note(
                        term.label() + " is blank, which means no limit, for ",
                        rows.stream()
                                .map(TableReader.Row::provider)
                                .filter(p ->
                                        p.term(term) == null && !p.unreadable().containsKey(term.slot()))
                                .map(Provider::name)
                                .toList());
            }
        }
    }

    /** Says what of the file is not read, and how the rest was. */
    public static void noteSurroundings(SourceTable table, Findings findings) {
        table.remarks().forEach(findings::add);
        if (table.isRearranged()) {
            return;
        }
        Sheet sheet = table.sheet();
        List<String> outside = new ArrayList<>();
        for (int row = 0; row <= sheet.whole().bottom(); row++) {
            for (int column = 0; column < sheet.length(row); column++) {
                if (!table.area().contains(row, column)
                        && !sheet.at(row, column).isBlank()) {
                    outside.add("row " + (row + 1) + " ("
                            + Findings.quoted(sheet.at(row, column).text()) + ")");
                    break;
                }
            }
        }
        findings.note(
                "Left out, as outside the table at " + table.area().notation() + ": ",
                outside.size() > MOST_ROWS_NAMED
                        ? List.of("cells in " + Numbers.count(outside.size(), "row"))
                        : outside);
        if (table.book().sheets().size() > 1) {
            findings.note("Of the " + table.book().sheets().size() + " sheets, only " + Findings.quoted(sheet.name())
                    + (sheet.isHidden() ? ", which is hidden," : "") + " is read.");
        }
        noteEncoding(table.book(), findings);
    }

    public static void noteEncoding(Book book, Findings findings) {
        Charset guess = book.guessedEncoding();
        if (guess != null) {
            findings.note("The file does not name its encoding, and is read as " + guess.displayName()
                    + (guess.name().equals("windows-1252") ? " (Western European)" : "")
                    + ". If names look wrong, choose another encoding.");
        }
    }
}
