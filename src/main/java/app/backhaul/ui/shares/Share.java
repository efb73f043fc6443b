package app.backhaul.ui.shares;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Overrun;
import app.backhaul.analysis.VoidPromise;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.analysis.shares.PriceToWin;
import app.backhaul.analysis.shares.Why;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.TotalWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.results.ChosenLot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one provider gets of one lot, or of all, as a row, a cell or a card shows it.
 *
 * @param workload over all lots
 * @param lot null for the provider's total
 * @param award null for a total, and where the provider does not bid
 */
public record Share(
        Shares plan,
        Workload workload,
        @Nullable Lot lot,
        @Nullable Award award,
        Why why) {
    public ShareId id() {
        return new ShareId(provider().id(), lot == null ? null : lot.id());
    }

    public Provider provider() {
        return workload.provider();
    }

    public Optional<Standing> standing() {
        return Optional.ofNullable(award).map(Award::standing);
    }

    /** With its lot, where there are several. */
    public String title() {
        return provider().name() + (!hasOtherLots() ? "" : lot == null ? ", all lots" : " in " + lot.name());
    }

    public boolean hasPlan() {
        return plan.evaluation().plan() != null;
    }

    public boolean bids() {
        return lot == null || award != null;
    }

    public long quantity() {
        return lot == null ? workload.quantity() : award == null ? 0 : award.quantity();
    }

    /** Of its lot's returns, or of all; empty without work. */
    public String percentage() {
        return quantity() == 0
                ? ""
                : Numbers.percent((double) quantity() / (lot == null ? project().returns() : lot.returns()));
    }

    /** What it would have of these returns in today's shares. */
    public long today() {
        return plan.baseline()
                .map(today -> lot == null
                        ? today.total(workload)
                        : today.quantities().of(new QuoteId(provider().id(), lot.id())))
                .orElse(0L);
    }

    /** After breaks and rebates; empty where it is unknown. */
    public String unitCost() {
        double price = award == null ? Double.NaN : award.averagePrice(workload.discount());
        return Double.isNaN(price) ? "" : Numbers.money(price, project().currency(), 2);
    }

    public String spend() {
        return quantity() == 0
                ? ""
                : Numbers.money(
                        award == null ? workload.spend() : award.spend(),
                        project().currency());
    }

    /** How much of its stated capacity or budget the provider uses over all lots; empty where it states none. */
    public OptionalDouble use(Term limit) {
        double stated = provider().termOr(limit, 0);
        return stated == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((limit == Term.BUDGET ? workload.spend() : workload.load()) / stated);
    }

    /** "Capacity 104.8 %, budget 85.2 %"; empty without work. */
    public String uses() {
        String uses = Stream.of(Term.CAPACITY, Term.BUDGET)
                .filter(limit -> quantity() > 0 && use(limit).isPresent())
                .map(limit -> (limit == Term.BUDGET ? "budget " : "capacity ")
                        + Numbers.whole(wholePercent(use(limit).orElseThrow())) + " %")
                .collect(Collectors.joining(", "));
        return uses.isEmpty() ? "" : Character.toUpperCase(uses.charAt(0)) + uses.substring(1);
    }

    /** In a few words. */
    public String reason() {
        return !bids()
                ? "No bid"
                : standing().map(s -> ShareWords.brief(why, s)).orElse(ShareWords.brief(why));
    }

    /** In sentences. */
    public String explanation() {
        if (!bids()) {
            return "It does not quote for this lot.";
        }
        return standing()
                .map(s -> ShareWords.explain(plan.evaluation(), s, why))
                .orElseGet(() -> TotalWords.explain(workload, why));
    }

    /** The stated limits that it has a part in passing. */
    public List<Overrun> overruns() {
        return workload.overruns().stream()
                .filter(overrun -> quantity() > 0
                        && (lot == null
                                || overrun.lot() == null
                                || overrun.lot().id().equals(lot.id())))
                .toList();
    }

    public String describe(Overrun overrun) {
        String where = !hasOtherLots()
                ? ""
                : lot == null ? Phrases.inLot(overrun.lot()) : overrun.lot() == null ? " over all lots" : "";
        return (overrun.limit() == Term.BUDGET
                        ? Numbers.money(overrun.excess(), project().currency()) + " above stated budget"
                        : Numbers.whole((long) overrun.excess()) + " above stated capacity")
                + where;
    }

    public List<VoidPromise> voidPromises() {
        return plan.voidPromises().stream()
                .filter(promise -> promise.provider().id().equals(provider().id())
                        && (lot == null
                                || promise.lot() == null
                                || promise.lot().id().equals(lot.id())))
                .toList();
    }

    public List<NearBreak> nearBreaks() {
        return NearBreak.of(workload).stream()
                .filter(near ->
                        lot == null || near.lot() == null || near.lot().id().equals(lot.id()))
                .toList();
    }

    /** The quantity that the user has fixed it at. */
    public OptionalLong lock() {
        Double own = award == null ? null : award.standing().quote().term(QuoteTerm.LOCKED);
        Double lock = own == null && isWholeProvider() ? provider().term(Term.LOCKED) : own;
        return lock == null ? OptionalLong.empty() : OptionalLong.of(lock.longValue());
    }

    public boolean isExcluded() {
        return standing().map(Standing::isExcluded).orElse(provider().excluded());
    }

    /** Whether a lock on it would hold. */
    public boolean canHaveWork() {
        return workload.awards().stream()
                .map(Award::standing)
                .anyMatch(s -> (lot == null || s.lot().id().equals(lot.id())) && s.isRanked() && !s.isExcluded());
    }

    public boolean hasPriceToWin() {
        return lock().isEmpty()
                && standing()
                        .filter(s -> PriceToWin.applies(plan.evaluation(), s))
                        .isPresent();
    }

    /** Whether the user has locked or excluded it, or promised it what it cannot have. */
    public boolean isPinned() {
        return isExcluded() || lock().isPresent() || !voidPromises().isEmpty();
    }

    /** Whether it is all that the provider gets. */
    boolean isWholeProvider() {
        return lot == null || !hasOtherLots();
    }

    /** 100 only for a limit that is met exactly, so that it agrees with the reason beside it. */
    private static long wholePercent(double use) {
        long percent = Math.round(100 * use);
        return percent != 100 || Tolerance.same(use, 1) ? percent : use < 1 ? 99 : 101;
    }

    private boolean hasOtherLots() {
        return ChosenLot.hasSeveral(project());
    }

    private Project project() {
        return plan.evaluation().project();
    }
}
