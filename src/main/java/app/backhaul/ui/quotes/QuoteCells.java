package app.backhaul.ui.quotes;

import app.backhaul.analysis.VoidPromise;
import app.backhaul.editing.Field;
import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.grid.GridModel;
import app.backhaul.ui.providers.ColumnDecimals;
import app.backhaul.ui.providers.FieldCells;
import app.backhaul.ui.providers.FieldColumns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How a sheet of quotes shows each figure: typed for the lot, inherited from the provider, blank, or no bid. */
final class QuoteCells {
    static final String NO_BID = "no bid";

    private static final int LONG_NAME = 28;
    private static final int CENTS = 2;

    private final Project project;
    private final Formulas formulas;
    private final Set<String> needed;
    private final ColumnDecimals decimals;
    private final Map<ProviderId, List<VoidPromise>> voidPromises = new HashMap<>();

    QuoteCells(Project project) {
        this.project = project;
        formulas = new Formulas(project);
        decimals = new ColumnDecimals(project, formulas);
        needed = Set.copyOf(formulas.neededIds());
    }

    /** The one that holds, whoever it is from; NaN for none. */
    double value(Provider provider, Slot slot) {
        Quote quote = provider.quote(slot.lot().id());
        Field field = slot.field();
        if (quote == null) {
            return Double.NaN;
        }
        if (slot.isWorkedOut()) {
            Figures figures = formulas.evaluate(provider, slot.lot());
            return field.isDerived()
                    ? figures.value(project.criteria().indexOf(field.criterion()))
                    : figures.unitCost();
        }
        return Objects.requireNonNullElse(
                field.isValue() ? provider.value(quote, field.key()) : field.get(quote), Double.NaN);
    }

    /** What was entered for the lot. */
    String entry(Provider provider, Slot slot) {
        Quote quote = provider.quote(slot.lot().id());
        return quote != null && isInherited(quote, slot) ? "" : text(provider, slot);
    }

    /** What holds in the lot. */
    String text(Provider provider, Slot slot) {
        Quote quote = provider.quote(slot.lot().id());
        double value = value(provider, slot);
        return quote == null
                ? NO_BID
                : Double.isNaN(value)
                        ? quote.unreadable().getOrDefault(slot.field().key(), "")
                        : FieldCells.text(slot.field(), value);
    }

    /** Whether the bid holds nothing, and cannot be ranked for want of this figure. */
    boolean isHollow(Provider provider, Slot slot) {
        return Quote.EMPTY.equals(provider.quote(slot.lot().id()))
                && needed.contains(slot.field().key())
                && Double.isNaN(value(provider, slot));
    }

    /** Its note names the quote where the sheet may have cut its names short. */
    GridModel.Look look(Provider provider, Slot slot) {
        GridModel.Look look = decimals.padded(
                withBreaks(unnamed(provider, slot), provider, slot), slot.field(), value(provider, slot));
        boolean isLong = Math.max(provider.name().length(), slot.lot().name().length()) > LONG_NAME;
        return !isLong || look.note().contains(provider.name())
                ? look
                : look.withNote(provider.name() + " in " + slot.lot().name() + ". " + look.note());
    }

    /** A price tells of its breaks. */
    private GridModel.Look withBreaks(GridModel.Look look, Provider provider, Slot slot) {
        Quote quote = provider.quote(slot.lot().id());
        Field field = slot.field();
        return quote != null
                        && (field.equals(Slot.UNIT_COST) || (field.isValue() && formulas.isPartOfUnitCost(field.key())))
                ? look.withNote((look.note().strip() + breaks(quote)).strip())
                : look;
    }

    private String breaks(Quote quote) {
        return quote.breaks().isEmpty()
                ? ""
                : quote.breaks().stream()
                        .map(step -> Numbers.money(step.unitCost(), project.currency(), CENTS) + " from "
                                + Numbers.count(step.from(), "return"))
                        .collect(Collectors.joining(", ", " With its breaks, the unit cost is ", "."));
    }

    private GridModel.Look unnamed(Provider provider, Slot slot) {
        Quote quote = provider.quote(slot.lot().id());
        Field field = slot.field();
        if (quote == null) {
            return GridModel.Look.of(
                    NO_BID,
                    GridModel.Tone.ABSENT,
                    provider.name() + " does not bid for " + slot.lot().name() + ". Type a figure, or choose Bid.");
        }
        double value = value(provider, slot);
        if (Double.isNaN(value)) {
            return blank(provider, quote, slot);
        }
        if (field.equals(Slot.UNIT_COST)) {
            return GridModel.Look.of(
                    Numbers.fixed(value, 2),
                    GridModel.Tone.PLAIN,
                    "What one return costs before price breaks and rebates, by the formula on the Product page.");
        }
        Optional<VoidPromise> broken = voidPromise(provider, slot);
        if (broken.isPresent()) {
            return GridModel.Look.of(
                    FieldCells.text(field, value), GridModel.Tone.VOID, PlanWords.warning(broken.get()));
        }
        if (isInherited(quote, slot)) {
            GridModel.Look look = FieldCells.graded(
                    field, slot.lot(), value, "It is the provider's own: type one for this lot alone.");
            return new GridModel.Look(
                    FieldCells.text(field, value),
                    GridModel.Tone.INHERITED,
                    look.grade(),
                    look.note(),
                    -1,
                    look.isChecked());
        }
        Double own = field.isValue() ? field.get(provider) : null;
        return FieldCells.graded(
                field,
                slot.lot(),
                value,
                own == null
                        ? meaning(field)
                        : "Typed for this lot: Delete brings back the provider's own " + FieldCells.text(field, own)
                                + ".");
    }

    private GridModel.Look blank(Provider provider, Quote quote, Slot slot) {
        Field field = slot.field();
        String typed = quote.unreadable().get(field.key());
        if (typed != null) {
            return FieldCells.unreadable(field, typed);
        }
        if (needed.contains(field.key())) {
            return GridModel.Look.of(
                    "needed",
                    GridModel.Tone.MISSING,
                    provider.name() + " cannot be ranked in " + slot.lot().name() + " without "
                            + FieldColumns.title(field) + ". If it did not bid, choose No bid.");
        }
        return GridModel.Look.of(
                field.quoteTerm() == QuoteTerm.CAPACITY ? "no limit" : "", GridModel.Tone.PROMPT, meaning(field));
    }

    private Optional<VoidPromise> voidPromise(Provider provider, Slot slot) {
        QuoteTerm term = slot.field().quoteTerm();
        if (term != QuoteTerm.COMMITTED && term != QuoteTerm.LOCKED) {
            return Optional.empty();
        }
        return voidPromises
                .computeIfAbsent(provider.id(), unused -> FieldCells.voidPromises(project, provider))
                .stream()
                .filter(promise -> slot.lot().equals(promise.lot())
                        && promise.promise() == (term == QuoteTerm.LOCKED ? Term.LOCKED : Term.COMMITTED))
                .findFirst();
    }

    private static boolean isInherited(Quote quote, Slot slot) {
        Field field = slot.field();
        return field.isValue()
                && !field.isDerived()
                && field.get(quote) == null
                && !quote.unreadable().containsKey(field.key());
    }

    private static String meaning(Field field) {
        QuoteTerm term = field.quoteTerm();
        if (term == null) {
            return field.equals(Field.EXCLUDED)
                    ? "An excluded quote is ranked, but gets none of this lot."
                    : FieldColumns.meaning(field);
        }
        return switch (term) {
            case CAPACITY ->
                "How many of this lot the provider says it can take. Its capacity over all lots holds too.";
            case FIXED_COST -> "Paid once if the provider gets any of this lot.";
            case MIN_ORDER -> "The provider gets none of this lot, or at least this many.";
            case COMMITTED -> "The provider gets at least this many of this lot.";
            case LOCKED -> "The provider gets exactly this many of this lot.";
            case CURRENT, CURRENT_UNIT_COST -> FieldColumns.meaning(field);
        };
    }
}
