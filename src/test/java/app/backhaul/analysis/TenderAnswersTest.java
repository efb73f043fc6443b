package app.backhaul.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.Why;
import app.backhaul.analysis.whatif.DropOut;
import app.backhaul.io.export.Export;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.report.Cell;
import app.backhaul.report.Letter;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.ShareWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is read off a tender's plan, on a made-up one that is simple enough to work out by hand. */
class TenderAnswersTest {
    /** Only cost counts. Alder is cheaper, has room for 100, and a fridge takes up 2. Birch takes the rest. */
    private static final Project TENDER = Project.blank()
            .withCriteria(List.of(Criterion.unscored("price", "Price", "$")))
            .withUnitCost("price")
            .withLots(List.of(
                    Lot.of("phones", "Phones", 60),
                    Lot.of("fridges", "Fridges", 50).withLoad(2)))
            .withProviders(List.of(
                    Provider.named("Alder")
                            .withTerm(Term.CAPACITY, 100.0)
                            .withTerm(Term.FIXED_COST, 7.0)
                            .withQuote("phones", priced(4))
                            .withQuote("fridges", priced(20).withTerm(QuoteTerm.CURRENT, 1.0)),
                    Provider.named("Birch")
                            .withRebates(List.of(new Rebate(30, 0.1)))
                            .withQuote("phones", priced(10).withTerm(QuoteTerm.CURRENT, 1.0))
                            .withQuote("fridges", priced(30).withBreaks(List.of(new PriceBreak(33, 29.9))))));

    private static final Evaluation PLAN = Evaluation.of(TENDER);

    @Test
    void spendFollowsRebatesAndFixedCosts() {
        assertThat(Cases.quantities(PLAN)).containsExactly(60L, 0L, 20L, 30L);
        assertThat(PLAN.workloads()).map(Workload::spend).containsExactly(60 * 4 + 20 * 20 + 7.0, 30 * 30 * 0.9);
        assertThat(PLAN.workloads()).map(Workload::load).containsExactly(100.0, 60.0);
    }

    @Test
    void oneLotsPartHasThatLotsCostAndWinners() {
        Evaluation fridges = new Scope("fridges").of(PLAN);
        assertThat(fridges.plan().totalCost()).isEqualTo(400 + 810);
        assertThat(fridges.workloads()).map(Workload::quantity).containsExactly(20L, 30L);
        assertThat(new Scope("phones").of(PLAN).winners()).map(Workload::name).containsExactly("Alder");
    }

    @Test
    void eachQuoteHasItsReasonAndANearBreakIsNoticed() {
        assertThat(PLAN.rankings().standings())
                .map(Reasons.of(PLAN)::of)
                .containsExactly(Why.TAKES_ALL, Why.TOO_DEAR, Why.AT_CAPACITY, Why.AT_BREAK);
        assertThat(NearBreak.of(PLAN))
                .map(near -> ShareWords.nearBreak(near, "USD"))
                .containsExactly("Birch is 3 returns short of a unit cost of $29.90 in Fridges, which starts at 33.");
    }

    @Test
    void todayIsSplitLotByLot() {
        Baseline today = Baseline.of(PLAN).orElseThrow();
        assertThat(today.totalCost()).isEqualTo(60 * 10 * 0.9 + 50 * 20 + 7);
        assertThat(today.moved()).isEqualTo(60 + 30);
        Project noPhones = TENDER.withQuote(
                new QuoteId(new ProviderId(1), "phones"), quote -> quote.withTerm(QuoteTerm.CURRENT, null));
        assertThat(DeliveryWords.againstToday(Evaluation.of(noPhones))).contains("nobody has returns today in Phones");
    }

    @Test
    void aDropOutIsAnsweredForTheWholeAndForOneLot() {
        // Birch then takes 60 phones at 10 and 50 fridges at 29.9, less 10 %; Alder has room for only some.
        assertThat(DropOut.of(PLAN, Scope.ALL, 2, Job.UNATTENDED))
                .satisfiesExactly(
                        alder -> assertThat(alder.extraCost()).isCloseTo(0.9 * (600 + 1495) - 1457, within(1e-9)),
                        birch -> assertThat(birch.after().allocation().shortfall())
                                .isEqualTo(30));
        assertThat(DropOut.of(PLAN, new Scope("phones"), 2, Job.UNATTENDED))
                .singleElement()
                .satisfies(alder -> assertThat(alder.extraCost()).isCloseTo(540 - 240, within(1e-9)));
    }

    @Test
    void aLotThatNobodyAcceptableQuotesForIsNamed() {
        Evaluation evaluation = Evaluation.of(TENDER.withEachProvider(p -> p.withQuote("fridges", null)));
        assertThat(ObstacleWords.reason(evaluation)).isEqualTo("Nobody acceptable quotes for Fridges (50 returns).");
        assertThat(Cases.remedies(evaluation)).contains("Plan for 0 returns in Fridges");
    }

    @ParameterizedTest
    @EnumSource(names = {"REPORT", "SUMMARY"})
    void theReportsCoverTheLots(Export export, @TempDir Path folder) throws IOException {
        export.write(PLAN, folder.resolve("out.pdf"), Job.UNATTENDED);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "110 returns in 2 lots",
                            "Fridges 50 $1,210 Birch 30 at $27.00 and Alder 20 at $20.00",
                            "$7 in all");
        }
    }

    @Test
    void theProjectsRuleIsNotCountedAsALots() {
        Project ruled = TENDER.withLots(IntStream.range(0, 5)
                        .mapToObj(i -> Lot.of("lot" + i, "Lot " + i, 100).withRules(Rules.NONE.withMinAward(5L)))
                        .toList())
                .withProviders(List.of(Provider.named("Alder").withQuote("lot0", priced(4))))
                .withRules(Rules.NONE.withMinAward(20L));
        assertThat(RestrictionWords.rulesInForce(Evaluation.of(ruled)).split("; ", -1))
                .containsExactlyInAnyOrder(
                        "a smallest award of 20 over all lots", "the smallest award in each of 5 lots");
    }

    @Test
    void aLetterListsItsOwnLots() {
        Letter birch = Letter.of(PLAN, Letter.Disclosure.USUAL).get(1);
        assertThat(birch.award().rows())
                .map(row -> row.stream().map(Cell::display).toList())
                .containsExactly(
                        List.of("Phones", "0", "$10.00", "", ""),
                        List.of("Fridges", "30", "$30.00", "$27.00", "$810.00"));
        assertThat(birch.paragraphs())
                .anyMatch(paragraph -> paragraph.contains("rebate of 10 %"))
                .contains("This time we do not award you Phones.");
    }

    private static Quote priced(double price) {
        return Quote.EMPTY.withValue("price", price);
    }
}
