package app.backhaul.ui.awards;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.io.table.Delimited;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.Shares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plan as lots by providers, with totals: what each cell says, and which share it stands for. */
final class Matrix {
    enum Tone {
        PLAIN,
        WORK,
        FAINT,
        WARNING,
        TOTAL
    }

    enum Mark {
        NONE,
        LOCKED,
        EXCLUDED
    }

    /** @param weight from 0 to 1, its part of its lot */
    record Entry(String text, Tone tone, Mark mark, double weight) {
        static Entry of(String text, Tone tone) {
            return new Entry(text, tone, Mark.NONE, 0);
        }
    }

    private enum Total {
        RETURNS("Total"),
        TODAY("As split today"),
        SPEND("Spend"),
        CAPACITY("Capacity used"),
        BUDGET("Budget used");

        private final String label;

        Total(String label) {
            this.label = label;
        }
    }

    /** The columns before the providers. */
    enum Lead {
        LOT("Lot"),
        RETURNS("Returns"),
        COST("Cost"),
        WINNERS("Goes to");

        private final String label;

        Lead(String label) {
            this.label = label;
        }
    }

    /** With more winners than this, a lot's are seldom in sight, so they are named beside it. */
    private static final int MOST_WINNERS_UNNAMED = 12;

    private final Shares shares;
    private final List<Lot> lots;
    private final List<Workload> providers;
    private final List<Total> totals;
    private final Map<String, List<Award>> awards;
    private final List<Lead> leads;

    Matrix(Shares shares) {
        this.shares = shares;
        Evaluation evaluation = shares.evaluation();
        lots = evaluation.project().lots();
        // Winners, then those the user has shut out; in the project's order otherwise, so that columns hold still while
        // the plan is steered.
        providers = evaluation.workloads().stream()
                .sorted(Comparator.comparing((Workload w) -> w.quantity() == 0)
                        .thenComparing(
                                w -> w.quantity() == 0 && !shares.total(w).isPinned()))
                .toList();
        awards = evaluation.awards().stream()
                .sorted(Comparator.comparingLong(Award::quantity).reversed())
                .collect(Collectors.groupingBy(award -> award.standing().lot().id()));
        leads = Arrays.stream(Lead.values())
                .filter(lead -> lead != Lead.WINNERS || evaluation.winners().size() > MOST_WINNERS_UNNAMED)
                .toList();
        totals = Arrays.stream(Total.values())
                .filter(total -> switch (total) {
                    case RETURNS, SPEND -> true;
                    case TODAY -> shares.hasToday();
                    case CAPACITY -> isStated(Term.CAPACITY);
                    case BUDGET -> isStated(Term.BUDGET);
                })
                .toList();
    }

    List<Lead> leads() {
        return leads;
    }

    /** Whether it holds names, and not figures. */
    boolean isText(int column) {
        return column < leads.size() && (leads.get(column) == Lead.LOT || leads.get(column) == Lead.WINNERS);
    }

    /** The characters in its longest total, which no figure above it passes by much. */
    int longestTotal(int column) {
        return IntStream.range(lots.size(), rows())
                .map(row -> entry(row, column).text().length())
                .max()
                .orElse(0);
    }

    int lotRows() {
        return lots.size();
    }

    /** The lots, then the totals. */
    int rows() {
        return lots.size() + totals.size();
    }

    int columns() {
        return leads.size() + providers.size();
    }

    String heading(int column) {
        return column < leads.size()
                ? leads.get(column).label
                : providers.get(column - leads.size()).name();
    }

    Optional<Provider> provider(int column) {
        return column < leads.size()
                ? Optional.empty()
                : Optional.of(providers.get(column - leads.size()).provider());
    }

    Optional<Lot> lot(int row) {
        return row < lots.size() ? Optional.of(lots.get(row)) : Optional.empty();
    }

    Optional<Share> share(int row, int column) {
        if (column < leads.size()) {
            return Optional.empty();
        }
        Workload workload = providers.get(column - leads.size());
        return Optional.of(lot(row).map(lot -> shares.in(workload, lot)).orElseGet(() -> shares.total(workload)));
    }

    Entry entry(int row, int column) {
        Optional<Share> share = share(row, column);
        if (row < lots.size()) {
            return share.map(Matrix::ofQuote).orElseGet(() -> Entry.of(ofLot(lots.get(row), column), Tone.PLAIN));
        }
        Total total = totals.get(row - lots.size());
        return share.map(s -> ofProvider(s, total))
                .orElseGet(() -> Entry.of(ofAll(total, column), total == Total.RETURNS ? Tone.TOTAL : Tone.PLAIN));
    }

    /** Whole, with its headings, ready for Excel. */
    String asText() {
        List<List<String>> block = new ArrayList<>();
        block.add(IntStream.range(0, columns())
                .mapToObj(this::heading)
                .map(Delimited::guarded)
                .toList());
        IntStream.range(0, rows())
                .forEach(row -> block.add(IntStream.range(0, columns())
                        .mapToObj(column -> isText(column)
                                ? Delimited.guarded(entry(row, column).text())
                                : entry(row, column).text())
                        .toList()));
        return Delimited.write(block, '\t');
    }

    private String ofLot(Lot lot, int column) {
        List<Award> won = awards.getOrDefault(lot.id(), List.of());
        return switch (leads.get(column)) {
            case LOT -> lot.name();
            case RETURNS -> Numbers.whole(lot.returns());
            case COST ->
                won.isEmpty()
                        ? ""
                        : Numbers.money(
                                won.stream().mapToDouble(Award::spend).sum(),
                                shares.evaluation().project().currency());
            case WINNERS ->
                won.isEmpty() ? "" : won.get(0).name() + (won.size() == 1 ? "" : " +" + Numbers.whole(won.size() - 1L));
        };
    }

    private String ofAll(Total total, int column) {
        Evaluation evaluation = shares.evaluation();
        Lead lead = leads.get(column);
        if (lead != Lead.COST) {
            return lead == Lead.LOT
                    ? total.label
                    : lead == Lead.RETURNS && total == Total.RETURNS
                            ? Numbers.whole(evaluation.project().returns())
                            : "";
        }
        String currency = evaluation.project().currency();
        String ofLots = Numbers.money(
                awards.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Award::spend)
                        .sum(),
                currency);
        return switch (total) {
            case RETURNS -> evaluation.plan() == null ? "" : ofLots;
            case TODAY ->
                shares.baseline()
                        .filter(Baseline::isKnown)
                        .map(today -> Numbers.money(today.totalCost(), currency))
                        .orElse("");
            // Providers' own fixed costs belong to no lot, so what they are paid can come to more than the lots cost.
            case SPEND ->
                evaluation.plan() == null || PlanWords.cost(evaluation).equals(ofLots)
                        ? ""
                        : PlanWords.cost(evaluation);
            case CAPACITY, BUDGET -> "";
        };
    }

    private static Entry ofQuote(Share share) {
        if (!share.bids()) {
            return Entry.of("no bid", Tone.FAINT);
        }
        if (share.quantity() > 0) {
            boolean above = share.overruns().stream().anyMatch(overrun -> overrun.lot() != null);
            return new Entry(
                    Numbers.whole(share.quantity()),
                    above ? Tone.WARNING : Tone.WORK,
                    mark(share),
                    (double) share.quantity()
                            / Objects.requireNonNull(share.lot()).returns());
        }
        String text = switch (share.why()) {
            case UNACCEPTABLE -> "ruled out";
            case INCOMPLETE -> "incomplete";
            default -> share.hasPlan() ? "0" : "";
        };
        return new Entry(text, share.voidPromises().isEmpty() ? Tone.FAINT : Tone.WARNING, mark(share), 0);
    }

    private static Entry ofProvider(Share share, Total total) {
        return switch (total) {
            case RETURNS ->
                new Entry(
                        share.hasPlan() ? Numbers.whole(share.quantity()) : "",
                        share.voidPromises().isEmpty() ? Tone.TOTAL : Tone.WARNING,
                        mark(share),
                        0);
            case TODAY -> Entry.of(Numbers.whole(share.today()), Tone.PLAIN);
            case SPEND -> Entry.of(share.spend(), Tone.PLAIN);
            case CAPACITY -> use(share, Term.CAPACITY);
            case BUDGET -> use(share, Term.BUDGET);
        };
    }

    private static Entry use(Share share, Term limit) {
        OptionalDouble use = share.use(limit);
        if (use.isEmpty() || share.quantity() == 0) {
            return Entry.of(
                    share.provider().term(limit) != null
                            ? ""
                            : limit == Term.CAPACITY && share.provider().hasCapacityByLot() ? "by lot" : "no limit",
                    Tone.FAINT);
        }
        boolean above =
                share.overruns().stream().anyMatch(overrun -> overrun.lot() == null && overrun.limit() == limit);
        return Entry.of(Numbers.fixed(100 * use.orElseThrow(), 1) + " %", above ? Tone.WARNING : Tone.PLAIN);
    }

    private static Mark mark(Share share) {
        return share.isExcluded() ? Mark.EXCLUDED : share.lock().isPresent() ? Mark.LOCKED : Mark.NONE;
    }

    private boolean isStated(Term limit) {
        return providers.stream().anyMatch(workload -> workload.provider().term(limit) != null);
    }
}
