package app.backhaul.ui.providers;

import app.backhaul.analysis.VoidPromise;
import app.backhaul.editing.Field;
import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.Term;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.grid.GridModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How the provider table shows each value: its text, its tint, and a note on what is wrong or what it means. */
final class ProviderCells {
    private static final String BY_LOT = "by lot";
    private static final int MOST_LOTS_NAMED = 3;

    private final Project project;
    private final Formulas formulas;
    private final Set<String> needed;
    private final ColumnDecimals decimals;
    private final boolean hasLots;

    /** Whose limits tint the cells: with several lots, the criteria's own. */
    private final Lot judge;

    private final Map<ProviderId, List<VoidPromise>> voidPromises = new HashMap<>();
    private final Map<ProviderId, List<Figures>> figures = new HashMap<>();

    ProviderCells(Project project) {
        this.project = project;
        formulas = new Formulas(project);
        decimals = new ColumnDecimals(project, formulas);
        needed = Set.copyOf(formulas.neededIds());
        hasLots = project.lots().size() > 1;
        judge = hasLots ? Lot.sole(0) : project.lots().get(0);
    }

    /** NaN for a blank, and for a formula that differs from lot to lot. */
    double value(Provider provider, Field field) {
        if (field.isDerived()) {
            double[] results = results(provider, field);
            return results.length == 1 ? results[0] : Double.NaN;
        }
        return Objects.requireNonNullElse(
                field.isValue() ? provider.value(loneQuote(provider), field.key()) : field.get(provider), Double.NaN);
    }

    String text(Provider provider, Field field) {
        double value = value(provider, field);
        if (!Double.isNaN(value)) {
            return FieldCells.text(field, value);
        }
        String typed = field.isValue() ? loneQuote(provider).unreadable().get(field.key()) : null;
        return field.isName()
                ? provider.name()
                : typed != null ? typed : Objects.requireNonNullElse(field.unreadable(provider), "");
    }

    GridModel.Look look(Provider provider, Field field) {
        if (field.isName()) {
            return FieldCells.name(
                    provider, project.isTender() && provider.quotes().isEmpty() ? noBid(provider) : "");
        }
        double value = value(provider, field);
        if (Double.isNaN(value)) {
            return blank(provider, field);
        }
        Optional<VoidPromise> broken = voidPromise(provider, field);
        if (broken.isPresent()) {
            return GridModel.Look.of(text(provider, field), GridModel.Tone.VOID, PlanWords.warning(broken.get()));
        }
        List<Lot> overriding =
                hasLots && field.isValue() ? lots(provider, quote -> field.get(quote) != null) : List.of();
        return decimals.padded(
                FieldCells.graded(
                        field,
                        judge,
                        value,
                        overriding.isEmpty()
                                ? FieldColumns.meaning(field)
                                : "A quoted figure holds instead in " + named(overriding) + "."),
                field,
                value);
    }

    /** With one lot, a quote's values show as its provider's. */
    private Quote loneQuote(Provider provider) {
        return hasLots ? Quote.EMPTY : Objects.requireNonNullElse(provider.quote(judge.id()), Quote.EMPTY);
    }

    /** The different results of a criterion's formula in the lots that it bids for. */
    private double[] results(Provider provider, Field field) {
        int index = project.criteria().indexOf(field.criterion());
        return figures
                .computeIfAbsent(
                        provider.id(),
                        unused -> (hasLots ? lots(provider, quote -> true) : project.lots())
                                .stream()
                                        .map(lot -> formulas.evaluate(provider, lot))
                                        .toList())
                .stream()
                .mapToDouble(worked -> worked.value(index))
                .distinct()
                .toArray();
    }

    private Optional<VoidPromise> voidPromise(Provider provider, Field field) {
        if (field.term() != Term.COMMITTED && field.term() != Term.LOCKED) {
            return Optional.empty();
        }
        return voidPromises
                .computeIfAbsent(provider.id(), unused -> FieldCells.voidPromises(project, provider))
                .stream()
                .filter(promise -> promise.lot() == null && promise.promise() == field.term())
                .findFirst();
    }

    private GridModel.Look blank(Provider provider, Field field) {
        String typed = text(provider, field);
        if (!typed.isEmpty()) {
            return FieldCells.unreadable(field, typed);
        }
        if (field.isDerived() && results(provider, field).length > 1) {
            return GridModel.Look.of(
                    BY_LOT,
                    GridModel.Tone.PROMPT,
                    "Its formula gives each lot its own result, shown on the Quotes page.");
        }
        List<Lot> without = field.isValue() ? lots(provider, quote -> field.get(quote) == null) : List.of();
        boolean isLacking = needed.contains(field.key()) && !without.isEmpty();
        if (hasLots && field.isValue() && without.size() < provider.quotes().size()) {
            return isLacking
                    ? GridModel.Look.of(
                            BY_LOT,
                            GridModel.Tone.MISSING,
                            "It is quoted lot by lot, but not yet in " + named(without)
                                    + ". A figure here would hold there.")
                    : GridModel.Look.of(
                            BY_LOT,
                            GridModel.Tone.PROMPT,
                            "It is quoted lot by lot, on the Quotes page. A figure here holds wherever none is quoted.");
        }
        if (isLacking) {
            return GridModel.Look.of(
                    "needed",
                    GridModel.Tone.MISSING,
                    provider.name() + " cannot be ranked without " + FieldColumns.title(field)
                            + (hasLots ? ": here for all lots, or lot by lot on the Quotes page." : "."));
        }
        if (needed.contains(field.key())
                && project.isTender()
                && provider.quotes().isEmpty()) {
            return GridModel.Look.of("no bid", GridModel.Tone.ABSENT, noBid(provider));
        }
        if (field.term() == Term.CAPACITY && project.isTender() && provider.hasCapacityByLot()) {
            return GridModel.Look.of(
                    BY_LOT,
                    GridModel.Tone.PROMPT,
                    "Its capacities are lot by lot, on the Quotes page. A figure here also limits all lots together.");
        }
        boolean isLimit = field.term() == Term.CAPACITY || field.term() == Term.BUDGET;
        return GridModel.Look.of(isLimit ? "no limit" : "", GridModel.Tone.PROMPT, FieldColumns.meaning(field));
    }

    /** Those for which it has such a quote. */
    private List<Lot> lots(Provider provider, Predicate<Quote> wanted) {
        return project.lots().stream()
                .filter(lot -> Optional.ofNullable(provider.quote(lot.id()))
                        .filter(wanted)
                        .isPresent())
                .toList();
    }

    private static String noBid(Provider provider) {
        return provider.name() + " has made no bid, so it gets no work. Bids are made under View > Quotes.";
    }

    private static String named(List<Lot> lots) {
        return lots.size() > MOST_LOTS_NAMED
                ? Numbers.count(lots.size(), "lot")
                : lots.stream().map(Lot::name).collect(Collectors.joining("; "));
    }
}
