package app.backhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ranking.Ranking;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.results.Benches;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SectionsTest {
    private static final Project EXAMPLE = Cases.load("published");

    @Test
    void thePlanEndsInItsTotals() {
        Table table = PlanSections.plan(Evaluation.of(EXAMPLE)).table();
        assertThat(rows(table))
                .containsExactly(
                        "1|3PRLP3|1,213|53.9 %|$36.00|$43,668|",
                        "2|3PRLP1|837|37.2 %|$28.00|$23,436|137 above stated capacity",
                        "3|3PRLP2|200|8.9 %|$25.40|$5,080|");
        assertThat(row(table.totals())).isEqualTo("|Total|2,250|100 %|$32.08|$72,184|");
        assertThat(rows(table.first(1))).hasSize(2).endsWith("|and 2 more|||||");
    }

    @Test
    void plansAreComparedByWhatTheyDeliver() {
        // 837 / 200 / 1213 and 824 / 226 / 1200, at on-time rates of 0.75, 0.6 and 0.9.
        Section section = WhatIfSections.comparison(
                List.of(new Scenario("Before", Evaluation.of(EXAMPLE))),
                Evaluation.of(Variable.BUDGET.apply(EXAMPLE, 0.9)));
        assertThat(rows(section.table()))
                .contains(
                        "Average On-time delivery (ratio)|0.818|0.815",
                        "Returns to 3PRLP2|200|226",
                        "Changed: 3PRLP1: Budget|30,000|27,000");
        assertThat(section.sentence()).contains("$171.60 less", "3 inputs changed");
    }

    @Test
    void thePriceOfQualityHasOneCheapestPlanAndThePublishedCosts() {
        List<String> rows =
                rows(WhatIfSections.priceOfQuality(Evaluation.of(Starter.REALISTIC.load()), Scope.ALL, Job.UNATTENDED)
                        .table());
        assertThat(rows).hasSize(11).anyMatch(row -> row.startsWith("This plan|$312,358||92.8"));
        assertThat(rows.get(0)).startsWith("Cheapest|$298,726");
        assertThat(rows.get(10)).startsWith("Best quality|$349,414");
    }

    @Test
    void aCountedCriterionGetsAWholeTarget() {
        Project laptops = Starter.REALISTIC.load();
        Ranking ranking = Ranking.of(laptops);
        assertThat(rows(RankingSections.whatItTakes(WhatItTakes.of(
                                laptops, ranking, ranking.ranked().get(3)))
                        .table()))
                .anyMatch(row -> row.startsWith("Pickups a week|3|4|"));
    }

    @Test
    void aScaleAsUnitDoesNotRunIntoTheValue() {
        assertThat(Criterion.unscored("r", "Rating", "1-5").describe(3)).isEqualTo("3 (1-5)");
    }

    @Test
    void aTendersChangesNameTheirLot() {
        Project tender = ProjectFile.read(Path.of("sample-projects/electronics-tender.backhaul"))
                .project();
        Project second = tender.withQuote(
                new QuoteId(new ProviderId(0), "phonesNorth"),
                quote -> quote.withValue("handling", 5.5).withBreaks(List.of(new PriceBreak(900, 5))));
        assertThat(Inputs.changed(List.of(tender, second)))
                .containsExactly(
                        new Inputs.Change("Northway Recovery in Phones, North: Handling price", List.of("5.9", "5.5")),
                        new Inputs.Change(
                                "Northway Recovery in Phones, North: Price breaks", List.of("", "5 from 900")));
    }

    private static List<String> rows(Table table) {
        return table.rows().stream().map(SectionsTest::row).toList();
    }

    private static String row(List<Cell> cells) {
        return cells.stream().map(Cell::display).collect(Collectors.joining("|"));
    }

    @Test
    void aTendersReportPricesTheWayInForAProviderWithNoWork() {
        // Cedar must pass Birch's 13 in the South, where it asks 20.
        assertThat(PlanSections.reasons(Evaluation.of(Benches.tender()), 5, Job.UNATTENDED)
                        .table()
                        .rows())
                .map(row -> row.get(row.size() - 1).text())
                .filteredOn(why -> why.contains("would win"))
                .singleElement()
                .asString()
                .containsPattern("Price at (13|12\\.99) in place of 20");
    }
}
