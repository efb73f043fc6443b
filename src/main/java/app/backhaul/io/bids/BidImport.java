package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableReader;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What importing a table would do, whether it has bids for lots, price breaks, or only providers. */
public final class BidImport {
    private BidImport() {}

    public static ProviderImport of(
            Project project, SourceTable table, Map<Integer, Match> matches, ImportOptions options) {
        if (!hasBids(matches)) {
            return ProviderImport.of(project, table, matches, options);
        }
        Findings findings = new Findings();
        boolean usable = new TableReader(project, table, findings)
                .checkMatches(
                        matches,
                        field -> Optional.ofNullable(Part.of(field))
                                .filter(Part::mayRepeat)
                                .isPresent());
        try {
            return usable
                    ? read(project, table, matches, options, findings)
                    : new ProviderImport(project, "", findings.list());
        } catch (BadInputException e) {
            if (findings.list().stream().noneMatch(Finding::blocks)) {
                findings.add(Finding.Kind.LAYOUT, e.getMessage());
            }
            return new ProviderImport(project, "", findings.list());
        }
    }

    public static boolean hasBids(Map<Integer, Match> matches) {
        return matches.values().stream().anyMatch(match -> Part.of(match.field()) != null);
    }

    /** "4 providers, 6 lots and 21 bids". */
    public static String contents(Project project) {
        String providers = Numbers.count(project.providers().size(), "provider");
        return !project.isTender()
                ? providers
                : providers + ", " + Numbers.count(project.lots().size(), "lot") + " and "
                        + Numbers.count(
                                project.providers().stream()
                                        .flatMap(provider -> provider.quotes().values().stream())
                                        .filter(quote -> !BidMerge.isOnlyToday(quote))
                                        .count(),
                                "bid");
    }

    private static ProviderImport read(
            Project before, SourceTable table, Map<Integer, Match> matches, ImportOptions options, Findings findings) {
        BidRows rows = new BidRows(before, table, matches, options, findings);
        TableLots lots = new TableLots(before, rows, options, findings);
        Project withLots = before.withLots(lots.lots());
        Project project = withLots.isTender()
                ? withLots.withEachProvider(provider -> provider.withQuote(Lot.SOLE, null))
                : withLots;
        List<BidReader.Offer> offers = new BidReader(rows, options, findings).read(project, lots);
        Project after = ProjectCheck.check(project.withProviders(merged(project, rows, offers, options, findings)));
        noteGaps(before, after, rows, findings);
        ProviderImport.noteSurroundings(table, findings);
        if (before.providers().isEmpty() || before.isTender() != after.isTender()) {
            return new ProviderImport(after, contents(after) + ".", findings.list());
        }
        Changes changes = new Changes(before, after);
        changes.report(findings);
        return new ProviderImport(after, changes.summary(), findings.list(), changes.examples());
    }

    private static List<Provider> merged(
            Project project, BidRows rows, List<BidReader.Offer> offers, ImportOptions options, Findings findings) {
        BidMerge merge =
                new BidMerge(project, rows, new Scopes(project, rows, offers, options, findings), options, findings);
        Map<String, Provider> present = new LinkedHashMap<>();
        project.providers().forEach(provider -> present.put(provider.name(), provider));
        Map<String, Provider> result =
                new LinkedHashMap<>(options.mode() == ImportOptions.Mode.REPLACE ? Map.of() : present);
        List<String> skipped = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        List<String> newcomers = new ArrayList<>();
        for (BidReader.Offer offer : offers) {
            Provider old = present.get(offer.provider());
            if (old != null && options.mode() == ImportOptions.Mode.ADD) {
                skipped.add(old.name());
                continue;
            }
            Provider provider = merge.apply(old == null ? Provider.named(offer.provider()) : old, offer);
            if (old == null
                    && Rearranged.is(rows.table(), Rearranged.Kind.PROVIDERS_OWN)
                    && provider.equals(Provider.named(offer.provider()))) {
                empty.add(offer.provider());
            } else {
                result.put(provider.name(), provider);
                if (old == null && !present.isEmpty()) {
                    newcomers.add(provider.name());
                }
            }
        }
        merge.report();
        findings.note("Left out, as already in the project: ", skipped);
        findings.note("Left out, as nothing is filled in: ", empty);
        if (!newcomers.isEmpty()) {
            findings.add(Finding.Kind.CHANGE, Finding.listing("New to the project: ", newcomers));
        }
        List<String> gone = present.keySet().stream()
                .filter(name -> !result.containsKey(name))
                .toList();
        if (!gone.isEmpty()) {
            findings.add(Finding.Kind.CHANGE, Finding.listing("Not in the table, and removed: ", gone));
        }
        return List.copyOf(result.values());
    }

    private static void noteGaps(Project before, Project after, BidRows rows, Findings findings) {
        if (rows.fields().isEmpty()
                && !rows.has(Part.BREAK_COST)
                && !rows.has(Part.REBATE)
                && !rows.has(Part.BID)
                && rows.rows().stream().anyMatch(row -> !row.provider().isEmpty())) {
            findings.add(Finding.Kind.LAYOUT, "No column is a figure of the bids, such as their price.");
        }
        if (!after.isTender() || after.providers().isEmpty()) {
            return;
        }
        List<String> unbid = after.lots().stream()
                .filter(lot -> lot.returns() > 0
                        && after.providers().stream()
                                .map(provider -> provider.quote(lot.id()))
                                .allMatch(quote -> quote == null || BidMerge.isOnlyToday(quote)))
                .map(lot -> TableLots.quoted(lot.name()))
                .toList();
        if (!unbid.isEmpty()) {
            findings.add(Finding.Kind.CHECK, Finding.listing("There is no plan until somebody bids for ", unbid));
        }
        List<String> unlimited = after.providers().stream()
                .filter(provider ->
                        !statesCapacity(provider) && !provider.quotes().isEmpty())
                .map(Provider::name)
                .toList();
        if (before.providers().isEmpty()
                && !unlimited.isEmpty()
                && after.providers().stream().anyMatch(BidImport::statesCapacity)) {
            findings.add(
                    Finding.Kind.CHECK,
                    Finding.listing("No capacity was found, so there is no limit, for ", unlimited));
        }
        if (!before.providers().isEmpty()) {
            List<String> needed = new Formulas(after).neededIds();
            Set<Provider> untouched = new HashSet<>(before.providers());
            ProviderImport.noteIncomplete(
                            after.withProviders(after.providers().stream()
                                    .filter(provider -> !untouched.contains(provider))
                                    .toList()),
                            Field.entered(after).stream()
                                    .filter(field -> needed.contains(field.key()))
                                    .toList())
                    .ifPresent(findings::add);
        }
    }

    private static boolean statesCapacity(Provider provider) {
        return provider.term(Term.CAPACITY) != null || provider.hasCapacityByLot();
    }
}
