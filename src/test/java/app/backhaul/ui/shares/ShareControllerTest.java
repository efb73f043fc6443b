package app.backhaul.ui.shares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.ui.document.HeldThreads;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShareControllerTest {
    private Workbench bench = Benches.laptops();

    @Test
    void rankTwoIsToldWhyItGetsNothingAndItsPriceWinsWork() {
        ShareController card = open("Redfern Asset Care", Lot.SOLE);
        assertThat(card.figures()).isEqualTo("Rank 2 · No returns · $19.46 each · Today 0");
        assertThat(share(card).explanation())
                .contains("dearer than its quality is worth", "Kestrel Logistics", "$17.97");
        assertThat(card.figure().orElseThrow().name()).isEqualTo("Collection cost");
        Benches.click(card.priceToWin().get().stream().toList(), "Apply this price");
        card.refresh();
        assertThat(share(card).quantity()).isPositive();
        assertThat(card.priceToWin().get()).isEmpty();
        assertThat(bench.document().undoSteps()).hasSize(1);
    }

    @Test
    void anotherFigureCanBeTheOneLowered() {
        ShareController card = open("Redfern Asset Care", Lot.SOLE);
        Provider before = share(card).provider();
        card.lower(card.figuresToLower().stream()
                .filter(field -> field.key().equals("labour"))
                .findFirst()
                .orElseThrow());
        Benches.click(card.priceToWin().get().stream().toList(), "Apply this price");
        Provider after = Benches.provider(bench, "Redfern Asset Care");
        assertThat(after.values().get("labour")).isLessThan(before.values().get("labour"));
        assertThat(after.values()).containsEntry("collection", before.values().get("collection"));
        assertThat(bench.evaluation().total(after.id())).isPositive();
    }

    @Test
    void aPriceFromBeforeAnEditIsNotApplied() {
        List<Note> offer =
                open("Redfern Asset Care", Lot.SOLE).priceToWin().get().stream().toList();
        bench.edit("Change returns", p -> p.withReturns(18_000));
        Project edited = bench.project();
        Benches.click(offer, "Apply this price");
        assertThat(bench.project()).isEqualTo(edited);
    }

    @Test
    void eachOverrunIsConfirmedByItself() {
        ShareController card = open("Bluegate Circular", Lot.SOLE);
        assertThat(card.notes())
                .map(Note::text)
                .containsExactly("173 above stated capacity", "$141.62 above stated budget");
        Benches.click(card.notes(), "Mark confirmed");
        Provider confirmed = Benches.provider(bench, "Bluegate Circular");
        assertThat(confirmed.term(Term.CAPACITY)).isEqualTo(3773);
        assertThat(confirmed.term(Term.BUDGET)).isEqualTo(60_000);
        assertThat(bench.evaluation().workload(confirmed.id()).aboveCapacity()).isZero();
    }

    @Test
    void aVoidLockIsSaidOnItsOwnRowAndCanBeLifted() {
        ShareController card = open("Ironwood Salvage", Lot.SOLE);
        card.edits().toggleLock(share(card));
        assertThat(Benches.cost(bench)).isEqualTo("$312,358");
        card.edits().toggleExclusion(share(card));
        card.refresh();
        assertThat(card.notes())
                .map(Note::text)
                .containsExactly("Ironwood Salvage is excluded, so its locked quantity of 754 is void.");
        card.edits().toggleLock(share(card));
        card.refresh();
        assertThat(card.notes()).isEmpty();
    }

    @Test
    void aLockMustBeAWholeNumber() {
        ShareController card = open("Ironwood Salvage", Lot.SOLE);
        assertThatThrownBy(() -> card.edits().lockAt(share(card), "7.5")).hasMessageContaining("whole number");
        assertThat(bench.document().undoSteps()).isEmpty();
    }

    @Test
    void anEmptyCellCanBeLockedAtAQuantity() {
        bench = TestBench.of(Benches.tender());
        ShareController card = open("Cedar", Benches.SOUTH);
        assertThat(share(card).title()).isEqualTo("Cedar in South");
        card.edits().lockAt(share(card), "50");
        // They come from Birch, at 7 more each.
        assertThat(Benches.cost(bench)).isEqualTo("$11,450");
    }

    @Test
    void aTotalIsLockedAndExcludedOverAllLots() {
        bench = TestBench.of(Benches.tender());
        ShareController card = open("Alder", null);
        assertThat(share(card).explanation())
                .isEqualTo(
                        "It has work in 2 of the 2 lots that it quotes for. Its capacity allows no more in this plan.");
        card.edits().lockAt(share(card), "600");
        assertThat(Benches.cost(bench)).isEqualTo("$11,200");
        card.edits().lockAt(share(card), "");
        card.edits().toggleExclusion(share(card));
        assertThat(Benches.cost(bench)).isEqualTo("$13,600");
        card.edits().toggleExclusion(Benches.share(bench, "Alder", Benches.NORTH));
        assertThat(Benches.cost(bench)).isEqualTo("$11,100");
    }

    @Test
    void aCellWithNoBidSaysSoAndOneWhoseProviderHasGoneIsEmpty() {
        bench = TestBench.of(Benches.tender());
        ShareController card = open("Cedar", Benches.NORTH);
        assertThat(share(card).explanation()).isEqualTo("It does not quote for this lot.");
        assertThat(card.priceToWin().get()).isEmpty();
        bench.edit("Delete", p -> p.withProviders(p.providers().subList(1, 3)));
        card.refresh();
        assertThat(card.share().get()).isEmpty();
    }

    private ShareController open(String name, String lot) {
        ShareController card = new ShareController(bench, new PlanWatch(bench), Benches.share(bench, name, lot));
        card.refresh();
        return card;
    }

    private static Share share(ShareController card) {
        return card.share().get().orElseThrow();
    }

    @Test
    void theSearchForAPriceWaitsForThePlanAndCanBeStopped() {
        HeldThreads held = new HeldThreads();
        bench = new Workbench(new ScriptedDialogs(), held.threads());
        bench.document().open(Starter.REALISTIC.load(), null, false);
        held.runAll();
        ShareController card = open("Redfern Asset Care", Lot.SOLE);
        Benches.click(card.priceToWin().get().stream().toList(), "Stop");
        held.runAll();
        assertThat(card.priceToWin().get().orElseThrow().text()).isEqualTo("Stopped.");
        PlanWatch watch = new PlanWatch(bench);
        card = new ShareController(bench, watch, share(card));
        bench.edit("Change returns", p -> p.withReturns(18_000));
        card.refresh();
        assertThat(card.priceToWin().get().orElseThrow().text()).isEqualTo("Waiting for the plan…");
        held.runAll();
        card.refresh();
        held.runAll();
        assertThat(card.priceToWin().get().orElseThrow().text()).startsWith("It would win");
    }
}
