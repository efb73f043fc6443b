package app.backhaul.ui.awards;

import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.shares.PriceToWin;
import app.backhaul.analysis.whatif.StatedPlan;
import app.backhaul.model.Uncertainty;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareId;
import app.backhaul.ui.shares.Shares;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;

/** Who gets what: the rows of one lot or the matrix of several, beside the plan within stated limits. */
final class AwardsController {
    /** @param matrix present while several lots are in view, and then there are no rows */
    record Awards(Shares shares, List<Share> rows, Optional<Matrix> matrix) {}

    /** Each price takes a dozen searches, so only so many are found unasked, and only where a search is instant. */
    private static final int PRICES_UNASKED = 6;

    private static final int MOST_PROVIDERS_FOR_PRICES = 300;

    private final Workbench bench;
    private final PlanWatch watch;
    private final Reading<Optional<Awards>> awards;
    private final Reading<Optional<StatedPlan>> stated;
    private final Reading<List<Priced>> prices;
    private final ReadOnlyBooleanWrapper statedStopped = new ReadOnlyBooleanWrapper();

    private record Priced(Evaluation evaluation, PriceToWin price) {}

    AwardsController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        awards = new Reading<>(bench, Optional.empty());
        stated = new Reading<>(bench, Optional.empty());
        prices = new Reading<>(bench, List.of());
    }

    ReadOnlyObjectProperty<Optional<Awards>> awards() {
        return awards.property();
    }

    /** What changes the answers of {@link #withinStated}, {@link #statedNote} and {@link #priceToWin}. */
    ObservableValue<?>[] extras() {
        return new ObservableValue<?>[] {
            stated.property(), stated.slow(), statedStopped, prices.property(), watch.shown()
        };
    }

    void refresh() {
        Evaluation evaluation = watch.shown().get().evaluation();
        Scope scope = ChosenLot.scope(bench);
        awards.update(job -> {
            Shares shares = new Shares(evaluation);
            return Optional.of(
                    ChosenLot.isOverview(evaluation.project(), scope)
                            ? new Awards(shares, List.of(), Optional.of(new Matrix(shares)))
                            : new Awards(
                                    shares,
                                    shares.winnersFirst(scope.of(evaluation).ranking()),
                                    Optional.empty()));
        });
    }

    void findStatedPlan() {
        statedStopped.set(false);
        watch.settled()
                .get()
                .filter(evaluation -> stated.get()
                        .filter(known -> known.stretched().equals(evaluation))
                        .isEmpty())
                .ifPresent(evaluation ->
                        stated.update(watch.yielding(job -> Optional.of(StatedPlan.of(evaluation, job)))));
    }

    void findPrices() {
        watch.settled()
                .get()
                .filter(evaluation -> evaluation.project().providers().size() <= MOST_PROVIDERS_FOR_PRICES
                        && evaluation.allocation().status() == Allocation.Status.SOLVED)
                .ifPresent(evaluation -> prices.update(watch.yielding(job ->
                        !evaluation.problem().isOneLotAtFlatPrices()
                                ? List.of()
                                : evaluation.ranking().ranked().stream()
                                        .filter(standing -> PriceToWin.applies(evaluation, standing))
                                        .limit(PRICES_UNASKED)
                                        .flatMap(standing -> PriceToWin.of(evaluation, standing, job).stream())
                                        .map(price -> new Priced(evaluation, price))
                                        .toList())));
    }

    /** For when the view is out of sight. */
    void rest() {
        stated.stop();
        prices.stop();
    }

    /** The words of the link that opens its card; empty where it has no price to win. */
    String priceToWin(Share share) {
        return !share.hasPriceToWin()
                ? ""
                : prices.get().stream()
                        .filter(found -> found.evaluation().equals(share.plan().evaluation())
                                && ShareId.of(found.price().standing()).equals(share.id()))
                        .findFirst()
                        .map(found -> Optional.ofNullable(found.price().win())
                                .map(win -> "Would win work at "
                                        + Numbers.money(
                                                win.unitCost(),
                                                found.evaluation().project().currency(),
                                                2) + " each…")
                                .orElse("A lower " + found.price().figure().name() + " is not enough…"))
                        .orElse("Price to win…");
    }

    /** Whether there can be a second plan to show. */
    boolean allowsStretch() {
        Evaluation evaluation = watch.shown().get().evaluation();
        return !evaluation.project().uncertainty().equals(Uncertainty.NONE)
                || !evaluation.overruns().isEmpty();
    }

    /** What it would get if nobody went above a stated limit. */
    String withinStated(Share share) {
        return !share.hasPlan()
                ? ""
                : usableStated()
                        .map(StatedPlan::stated)
                        .map(plan -> plan.plan() == null
                                ? "–"
                                : Numbers.whole(
                                        share.standing().map(plan::quantity).orElse(0L)))
                        .orElse("…");
    }

    Optional<Note> statedNote() {
        if (watch.shown().get().evaluation().plan() == null || !allowsStretch()) {
            return Optional.empty();
        }
        Scope scope = ChosenLot.scope(bench);
        return Optional.of(usableStated()
                .map(both ->
                        Note.plain((ChosenLot.hasSeveral(bench.project()) && scope.lot() != null ? "All lots: " : "")
                                + PlanWords.withinStatedLimits(both)))
                .orElseGet(() -> statedStopped.get()
                        ? Note.plain(
                                "The plan within stated limits is not worked out.",
                                new Note.Action("Work it out", this::findStatedPlan))
                        : watch.settled().get().isEmpty()
                                ? Note.plain("The plan within stated limits follows once this one is settled.")
                                : Note.plain(
                                        "Working out the plan within stated limits…", new Note.Action("Stop", () -> {
                                            stated.stop();
                                            statedStopped.set(true);
                                        }))));
    }

    /** That of a moment ago will do while the next is coming as fast, or the column would flicker during a drag. */
    private Optional<StatedPlan> usableStated() {
        PlanWatch.Shown shown = watch.shown().get();
        boolean keepsUp =
                shown.state() == PlanWatch.State.CURRENT && !stated.slow().get() && !statedStopped.get();
        return stated.get()
                .filter(both -> both.stretched().equals(shown.evaluation())
                        || (keepsUp && both.stretched().plan() != null));
    }
}
