package app.backhaul.ui.awards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.method.Method;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.shares.ShareEdits;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NotesControllerTest {
    @Test
    void anExclusionSaysWhatMovedAndCanBeRebalancedAndBack() {
        Workbench bench = Benches.laptops();
        new ShareEdits(bench, new PlanWatch(bench)).toggleExclusion(Benches.share(bench, "Ironwood Salvage", Lot.SOLE));
        assertThat(notes(bench).get(0).text()).contains("move 754 returns", "Tidewater Depot +754", "$2,922 more");
        assertThat(notes(bench).get(0).text())
                .containsPattern("rebalanced around them, the plan costs \\$9,97[012] more");
        Benches.click(notes(bench), "Rebalance everything");
        assertThat(bench.evaluation().plan().totalCost()).isCloseTo(312_358 + 12_893, within(1.0));
        Benches.click(notes(bench), "Move as little as possible");
        assertThat(bench.evaluation().plan().totalCost()).isCloseTo(312_358 + 2_922, within(1.0));
    }

    @Test
    void aBudgetLeadsToTheBestQualityForThatMoney() {
        Project best = Cases.load("budget-best-quality");
        Workbench bench = TestBench.of(best.withMethod(best.method().withPriority(Method.EVEN_PRIORITY)));
        assertThat(notes(bench).get(0).text()).isEqualTo("The plan leaves $5,574 of your total budget of $192,100.");
        Benches.click(notes(bench), "Get the best quality for this money");
        assertThat(Benches.cost(bench)).isEqualTo("$192,100");
        assertThat(notes(bench).get(0).actions()).isEmpty();
    }

    @Test
    void aBudgetThatBuysNoBetterPlanOffersNone() {
        // The cheapest plan is the only one that costs so little.
        Project tender = Benches.tender();
        Workbench bench = TestBench.of(tender.withRules(tender.rules().withMaxTotalCost(11_100.0)));
        assertThat(notes(bench).get(0).text()).startsWith("The plan leaves $0 ");
        assertThat(notes(bench).get(0).actions()).isEmpty();
    }

    @Test
    void aCrumbOfALotIsNamedAndRuledOutInOneClick() {
        // Alder is the cheaper in North, and one return short of room for it.
        Project tender = Benches.tender();
        Workbench bench = TestBench.of(
                tender.withProvider(tender.providers().get(1).id(), p -> p.withTerm(Term.CAPACITY, 599.0)));
        assertThat(notes(bench).get(0).text()).isEqualTo("Hardly worth a contract: 1 return to Birch in North.");
        Benches.click(notes(bench), "Award at least 1 % of a lot");
        assertThat(bench.project().lots()).map(lot -> lot.rules().minAward()).containsExactly(6L, 4L);
        assertThat(notes(bench)).noneMatch(Note::isWarning);
    }

    @Test
    void tokenAwardsAreCuredInOneClick() {
        Workbench bench = TestBench.of(Starter.REALISTIC.load().withRules(Rules.NONE.withMinProviders(9)));
        assertThat(notes(bench).get(0).text()).contains("token awards, as small as 1 return");
        Benches.click(notes(bench), "Set a smallest award of 190");
        assertThat(bench.evaluation().winners()).hasSize(9).allMatch(winner -> winner.quantity() >= 190);
        assertThat(notes(bench)).isEmpty();
    }

    @Test
    void aNearBreakIsSaidForItsLotOnly() {
        Project tender = Benches.tender();
        Workbench bench = TestBench.of(tender.withQuote(
                new QuoteId(tender.providers().get(1).id(), Benches.NORTH),
                quote -> quote.withBreaks(List.of(new PriceBreak(620, 9)))));
        assertThat(notes(bench))
                .map(Note::text)
                .containsExactly("Alder is 20 returns short of a unit cost of $9.00 in North, which starts at 620.");
        bench.chooseLot(Optional.of(Benches.SOUTH));
        assertThat(notes(bench)).isEmpty();
    }

    @Test
    void thereIsNothingToSayOfABlankProject() {
        assertThat(notes(TestBench.of(Project.blank()))).isEmpty();
    }

    private static List<Note> notes(Workbench bench) {
        NotesController controller = new NotesController(bench, new PlanWatch(bench));
        controller.refresh();
        controller.findCures();
        return controller.notes().get().first();
    }
}
