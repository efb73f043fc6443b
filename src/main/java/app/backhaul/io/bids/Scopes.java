package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Reading;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides, for each column, whether a figure beside a lot is the provider's own or the quote's, and says so. */
final class Scopes {
    private static final Map<Term, Reading> IN_ALL = Map.of(
            Term.CAPACITY,
            Reading.CAPACITY_SHARED,
            Term.FIXED_COST,
            Reading.FIXED_COST_ONCE,
            Term.MIN_ORDER,
            Reading.MIN_ORDER_IN_ALL);

    private final Project project;
    private final BidRows rows;
    private final List<BidReader.Offer> offers;
    private final ImportOptions options;
    private final Findings findings;
    private final Set<String> providers = new HashSet<>();

    Scopes(Project project, BidRows rows, List<BidReader.Offer> offers, ImportOptions options, Findings findings) {
        this.project = project;
        this.rows = rows;
        this.offers = offers;
        this.options = options;
        this.findings = findings;
        if (project.isTender()) {
            rows.fields().forEach(this::decide);
        }
    }

    /** Whether the whole column is the providers' own. In another, a provider's rows may still agree. */
    boolean isProviders(Field field) {
        return providers.contains(field.key());
    }

    /** What a provider's rows for lots have for a field. */
    static List<Figure> figures(BidReader.Offer offer, Field field) {
        return offer.bids().stream()
                .filter(bid -> !bid.isOwn() && (bid.answer() != Bid.Answer.NO || field.term() != null))
                .map(bid -> bid.figures().get(field.key()))
                .filter(figure -> figure != null && !Tiers.isImplied(figure))
                .toList();
    }

    static boolean agree(List<Figure> figures) {
        return figures.stream().allMatch(figure -> figure.isSameAs(figures.get(0)));
    }

    private void decide(int column, Field field) {
        List<List<Figure>> all = offers.stream()
                .map(offer -> figures(offer, field))
                .filter(figures -> !figures.isEmpty())
                .toList();
        boolean agree = all.stream().allMatch(Scopes::agree);
        boolean repeats = all.stream().anyMatch(figures -> figures.size() > 1);
        String title = rows.table().title(column);
        if (all.isEmpty()) {
            return;
        }
        if (Figure.onQuote(field) == null) {
            providers.add(field.key());
            if (!agree) {
                findings.add(
                        Finding.Kind.LAYOUT,
                        Findings.quoted(title) + " differs from lot to lot, and a provider has only one "
                                + field.name().toLowerCase(Locale.ROOT) + ". Leave the column out.",
                        column);
            }
        } else if (field.isValue()) {
            if (!rows.isComplete()
                    && agree
                    && (rows.prices().contains(field)
                            ? repeats && all.stream().allMatch(figures -> figures.size() > 1)
                            : repeats || project.lots().size() > 1)
                    && !rows.isOurs()) {
                providers.add(field.key());
            }
        } else if (field.term() != null
                && IN_ALL.containsKey(field.term())
                && !rows.isOurs()
                && offers.stream()
                        .flatMap(offer -> offer.bids().stream())
                        .noneMatch(bid -> bid.isOwn() && bid.figures().containsKey(field.key()))) {
            decideTerm(field.term(), title, all, agree);
        }
    }

    private void decideTerm(Term term, String title, List<List<Figure>> all, boolean agree) {
        Reading inAll = Objects.requireNonNull(IN_ALL.get(term));
        boolean byLotSoFar = project.providers().stream().allMatch(provider -> provider.term(term) == null)
                && project.providers().stream()
                        .flatMap(provider -> provider.quotes().values().stream())
                        .flatMap(quote -> quote.terms().keySet().stream())
                        .anyMatch(own -> own.slot().equals(term.slot()));
        boolean said = options.says(inAll) || options.says(inAll.opposite());
        boolean headed = BidWords.saysInAll(title) || BidWords.saysByLot(title);
        boolean shared = said ? options.says(inAll) : agree && (headed ? BidWords.saysInAll(title) : !byLotSoFar);
        if (shared) {
            providers.add(term.slot());
        }
        String column = Findings.quoted(title);
        if (shared && !said && !headed && term == Term.CAPACITY && isShortOnlyIfShared(all)) {
            findings.offer(
                    Finding.Kind.WHICH_READING,
                    "Is " + column
                            + " for all lots together, or for each? It is the same in all of a provider's rows, but shared it would not cover the returns.",
                    inAll,
                    inAll.opposite());
            return;
        }
        if (!said && !agree && BidWords.saysInAll(title)) {
            findings.offer(
                    Finding.Kind.WHICH_READING,
                    "Is " + column + " for all lots together, or for each? It differs from lot to lot.",
                    inAll,
                    inAll.opposite());
            return;
        }
        String why = said
                ? (shared && !agree ? "; where a provider's rows differ, the largest holds" : "")
                : headed
                        ? ", as its heading says"
                        : shared
                                ? ", as it is the same in all of a provider's rows"
                                : agree ? ", as the project has it" : ", as it differs from lot to lot";
        findings.offer(
                Finding.Kind.ASSUMED,
                column + (shared ? " holds for all of a provider's lots together" : " holds for each lot by itself")
                        + why + ".",
                shared ? inAll.opposite() : inAll);
    }

    private boolean isShortOnlyIfShared(List<List<Figure>> all) {
        double needed = project.lots().stream()
                .mapToDouble(lot -> lot.returns() * lot.load())
                .sum();
        return all.size() == offers.size()
                && project.providers().size() <= offers.size()
                && all.stream().anyMatch(figures -> figures.size() > 1)
                && all.stream()
                                .mapToDouble(figures -> Objects.requireNonNullElse(
                                        figures.get(0).value(), needed))
                                .sum()
                        < needed;
    }
}
