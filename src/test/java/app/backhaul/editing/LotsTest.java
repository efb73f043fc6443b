package app.backhaul.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.MadeUpTenders;
import app.backhaul.analysis.Evaluation;
import app.backhaul.formula.FormulaText;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Snapshot;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.criteria.Preference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotsTest {
    private static final int SEEDS = 150;

    /** A made-up tender's first lot, with whatever its quotes hold. */
    private static Project oneLot(long seed) {
        Project tender = MadeUpTenders.tiny(seed);
        Lot lot = tender.lots().get(0);
        Random random = new Random(seed);
        LotLimits own = new LotLimits(Limits.of(0.5, 2, 2.5, 4.5, 6), null, null, null);
        return tender.withLots(List.of(lot.withWeight(random.nextBoolean() ? 2.5 : null)
                        .withLimits("delay", random.nextBoolean() ? own : null)))
                .withEachProvider(p -> p.withQuotes(Map.of())
                        .withQuote(lot.id(), p.quote(lot.id()))
                        .withEachQuote(q -> q.withTerm(QuoteTerm.CURRENT, (double) random.nextInt(9))));
    }

    /** Without lots, but with breaks, rebates, locks, rules and today's figures. */
    private static Project plain(long seed) {
        Project tender = oneLot(seed);
        Lot lot = tender.lots().get(0);
        return ProjectCheck.check(tender.withLots(List.of(Lot.sole(lot.returns())))
                .withProduct(seed % 3 == 0 ? null : new Product(seed % 3 == 1 ? "" : "Fridge", 40, "lb", List.of()))
                .withEachProvider(p -> {
                    Quote quote = p.quotes().getOrDefault(lot.id(), Quote.EMPTY);
                    return p.withQuotes(Map.of())
                            .withValue("price", quote.values().get("price"))
                            .withQuote(
                                    Lot.SOLE,
                                    Quote.EMPTY
                                            .withBreaks(quote.breaks())
                                            .withIncremental(quote.incremental())
                                            .withTerm(QuoteTerm.CURRENT, quote.term(QuoteTerm.CURRENT))
                                            .withUnreadable(QuoteTerm.CURRENT_UNIT_COST, "ask"));
                }));
    }

    private static Project withoutLast(Project tender) {
        return ProjectCheck.check(Lots.delete(
                tender, Set.of(tender.lots().get(tender.lots().size() - 1).id())));
    }

    private static void assertSamePlan(Project first, Project second, long seed) {
        Evaluation one = Evaluation.of(first);
        Evaluation other = Evaluation.of(second);
        assertThat(other.plan() == null).as("seed %d", seed).isEqualTo(one.plan() == null);
        assertThat(Cases.quantities(other)).as("seed %d", seed).isEqualTo(Cases.quantities(one));
        if (one.plan() != null) {
            assertThat(other.plan().totalCost())
                    .as("seed %d", seed)
                    .isCloseTo(one.plan().totalCost(), within(1e-6));
        }
    }

    private static List<String> names(Project project) {
        return project.lots().stream().map(Lot::name).toList();
    }

    @Test
    void thereAndBackIsTheIdentity() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Project tender = ProjectCheck.check(Lots.add(plain(seed)));
            assertThat(tender.lots()).hasSize(2);
            assertThat(withoutLast(tender)).as("seed %d", seed).isEqualTo(plain(seed));
        }
    }

    @Test
    void becomingATenderChangesNoPlan() {
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            assertSamePlan(plain(seed), Lots.add(plain(seed)), seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"published", "default-method", "rules-size-10", "moves-with-rules", "size-30"})
    void norThatOfAReferenceCase(String name) {
        assertSamePlan(Cases.load(name), Lots.asTender(Cases.load(name)), 0);
        assertThat(Cases.quantities(Evaluation.of(Lots.add(Cases.load(name)))))
                .isEqualTo(Cases.quantities(Evaluation.of(Cases.load(name))));
    }

    @Test
    void goingBackChangesNoPlan() {
        int plain = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Project back = withoutLast(Lots.add(oneLot(seed)));
            assertSamePlan(oneLot(seed), back, seed);
            assertThat(back.isTender())
                    .isEqualTo(!LastLot.remainders(oneLot(seed)).isEmpty());
            plain += back.isTender() ? 0 : 1;
        }
        assertThat(plain).isBetween(10, SEEDS - 10);
    }

    @Test
    void theLastLotsFiguresBecomeTheProjects() {
        Limits own = Limits.of(1, 2, 3, 4, 9);
        List<PriceBreak> breaks = List.of(new PriceBreak(50, 7));
        Project tender = Project.blank()
                .withCriteria(List.of(Criterion.unscored("price", "Price", "")
                        .withPreference(Preference.SMALLER, Limits.of(1, 2, 3, 4, 5), null)))
                .withUnitCost("price * weight")
                .withLots(List.of(
                        Lot.of("a", "Fridges", 80)
                                .withWeight(40.0)
                                .withRules(Rules.NONE.withMaxShare(0.6))
                                .withLimits("price", new LotLimits(own, null, null, null)),
                        Lot.of("b", "Phones", 5)))
                .withProviders(List.of(Provider.named("Alder")
                        .withQuote(
                                "a",
                                Quote.EMPTY
                                        .withValue("price", 8.0)
                                        .withTerm(QuoteTerm.LOCKED, 30.0)
                                        .withTerm(QuoteTerm.CURRENT, 20.0)
                                        .withBreaks(breaks)
                                        .withUnreadable(QuoteTerm.CAPACITY, "plenty"))));
        Project back = withoutLast(tender);
        assertThat(back.lots()).containsExactly(Lot.sole(80));
        assertThat(back.product()).isEqualTo(new Product("Fridges", 40, "kg", List.of()));
        assertThat(back.rules().maxShare()).isEqualTo(0.6);
        assertThat(back.criteria().get(0).upper()).isEqualTo(own);
        assertThat(back.providers())
                .containsExactly(Provider.named("Alder")
                        .withId(new ProviderId(0))
                        .withValue("price", 8.0)
                        .withTerm(Term.LOCKED, 30.0)
                        .withUnreadable(Term.CAPACITY, "plenty")
                        .withQuote(
                                Lot.SOLE,
                                Quote.EMPTY.withTerm(QuoteTerm.CURRENT, 20.0).withBreaks(breaks)));
    }

    @Test
    void whatAPlainProjectCannotSayKeepsTheLot() {
        Project tender = Lots.asTender(Cases.load("published"));
        QuoteId first = new QuoteId(tender.providers().get(0).id(), "lot1");
        Map.of(
                        LastLot.Remainder.LOAD, tender.withEachLot(lot -> lot.withLoad(2)),
                        LastLot.Remainder.NO_BID, tender.withProvider(first.provider(), p -> p.withQuote("lot1", null)),
                        LastLot.Remainder.TERM, tender.withQuote(first, q -> q.withTerm(QuoteTerm.CAPACITY, 5.0)),
                        LastLot.Remainder.RULE,
                                tender.withRules(Rules.NONE.withMaxShare(0.9))
                                        .withEachLot(lot -> lot.withRules(Rules.NONE.withMaxShare(0.8))),
                        LastLot.Remainder.SNAPSHOT,
                                tender.withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 1, 1), tender))))
                .forEach((remainder, project) -> {
                    assertThat(LastLot.remainders(project)).containsExactly(remainder);
                    assertThat(withoutLast(Lots.add(project))).isEqualTo(project);
                });
    }

    @Test
    void noIdOfASnapshotIsUsedAgain() {
        Project tender = Lots.add(Lots.add(Cases.load("published")));
        Project later =
                withoutLast(tender.withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 1, 1), tender))));
        assertThat(Lots.duplicate(Lots.add(later), "lot1").lots())
                .map(Lot::id)
                .containsExactly("lot1", "lot5", "lot2", "lot4");
    }

    @Test
    void aCopyHasTheBidsButNotThePromisesOrTodaysFigures() {
        Project tender = Lots.asTender(Cases.load("published"));
        Quote bid = Quote.EMPTY.withValue("collection", 9.0).withTerm(QuoteTerm.MIN_ORDER, 5.0);
        Project copied = Lots.duplicate(
                tender.withEachProvider(p ->
                        p.withQuote("lot1", bid.withTerm(QuoteTerm.LOCKED, 9.0).withTerm(QuoteTerm.CURRENT, 7.0))),
                "lot1");
        assertThat(copied.providers()).map(p -> p.quote("lot2")).containsOnly(bid);
        assertThat(copied.returns()).isEqualTo(4500);
    }

    @Test
    void productsByRegionsSkipWhatIsThereAndReplaceUntouchedLots() {
        List<String> names = Lots.crossed(List.of("TV", "Phone", "tv"), List.of("N", "S"));
        Project tender = Lots.addAll(Cases.load("published"), names);
        assertThat(names(tender)).containsExactly("TV, N", "TV, S", "Phone, N", "Phone, S");
        assertThat(tender.lots().get(0).returns()).isEqualTo(2250);
        assertThat(names(Lots.addAll(Lots.add(tender), Lots.crossed(List.of("tv"), List.of("S", "W")))))
                .containsExactly("TV, N", "TV, S", "Phone, N", "Phone, S", "tv, W");
    }

    @Test
    void lotsMoveTogetherAndStopAtTheEnds() {
        Project tender = Lots.addAll(Project.blank(), List.of("A", "B", "C", "D"));
        Set<String> middle = Set.of("lot2", "lot3");
        assertThat(names(Lots.move(Lots.move(tender, middle, -1), middle, -1))).containsExactly("B", "C", "A", "D");
        assertThat(names(Lots.move(tender, middle, 1))).containsExactly("A", "D", "B", "C");
    }

    @Test
    void aLotsWeightServesFormulasWithoutAProduct() {
        Project tender =
                Lots.addAll(Project.blank(), List.of("A", "B", "C")).withLot("lot3", lot -> lot.withWeight(2.0));
        Project priced = ProjectCheck.check(tender.withUnitCost(FormulaText.read(tender, "3 * [Lot weight]")));
        assertThat(FormulaText.show(priced, priced.unitCost())).isEqualTo("3 * [Lot weight]");
        assertThat(new Formulas(priced)
                        .evaluate(Provider.named("P"), priced.lots().get(2))
                        .unitCost())
                .isEqualTo(6);
        assertThat(FormulaText.show(withoutLast(priced), priced.unitCost())).isEqualTo("3 * [Product weight]");
    }
}
