package app.backhaul.report.wording;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.whatif.DropOut;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Standing;
import app.backhaul.report.Cell;
import app.backhaul.report.Letter;
import app.backhaul.report.Summary;
import app.backhaul.text.Numbers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a boss or a provider is told, on made-up projects of 100 returns that can be worked out by hand. */
class DefenceWordsTest {
    private static final Criterion PRICE = LimitSuggestion.suggest(
            Criterion.unscored("price", "Price", "$"), Preference.SMALLER, new double[] {5, 30});
    private static final Criterion DAYS =
            LimitSuggestion.suggest(Criterion.unscored("days", "Days", ""), Preference.SMALLER, new double[] {1, 20});

    private static Provider provider(String name, double price, double days) {
        return Provider.named(name).withValue("price", price).withValue("days", days);
    }

    private static Project project(Provider... providers) {
        return Project.blank()
                .withCriteria(List.of(PRICE, DAYS))
                .withUnitCost("price")
                .withReturns(100)
                .withProviders(List.of(providers));
    }

    private static String explain(Evaluation evaluation, int provider) {
        Standing standing = evaluation.ranking().standings().get(provider);
        return ShareWords.explain(evaluation, standing, Reasons.of(evaluation).of(standing));
    }

    @Test
    void aLoserIsSetAgainstWhatTheWinnerIsReallyPaid() {
        Evaluation evaluation = Evaluation.of(project(
                provider("Alder", 12, 2).withQuote(Lot.SOLE, Quote.EMPTY.withBreaks(List.of(new PriceBreak(50, 9)))),
                provider("Birch", 11, 15)));
        assertThat(explain(evaluation, 0)).startsWith("It has rank 1 of 2, and none of the others is cheaper.");
        assertThat(explain(evaluation, 1)).endsWith("asks $9.00 after breaks and rebates.");
        assertThat(DeliveryWords.asAveraged(evaluation, PRICE.withUnit("")).heading())
                .isEqualTo("Price, before discounts ($)");
        assertThat(DeliveryWords.asAveraged(evaluation, DAYS).heading()).isEqualTo("Days");
    }

    @Test
    void theSummarySaysWhoIsLeftOutAndWhatTheSavingRestsOn() {
        Quote today = Quote.EMPTY.withTerm(QuoteTerm.CURRENT, 100.0);
        Provider alder = provider("Alder", 10, 2);
        Provider birch = provider("Birch", 20, 15);
        Provider cedar = Provider.named("Cedar").withValue("price", 8.0);
        Evaluation evaluation = Evaluation.of(project(alder, birch.withQuote(Lot.SOLE, today), cedar));
        assertThat(Summary.notes(evaluation))
                .contains(
                        "Not considered, as figures are missing: Cedar.",
                        "Without work: Birch (dearer than its quality is worth in this plan).",
                        "Today's split costs $2,000, at the present quotes where no price of today is entered.");
        assertThat(Letter.of(evaluation, Letter.Disclosure.USUAL).get(2).paragraphs())
                .contains("We lacked the figures to assess your offer. No value for Days.");
        assertThat(DeliveryWords.todaysPrices(Evaluation.of(
                        project(alder, birch.withQuote(Lot.SOLE, today.withTerm(QuoteTerm.CURRENT_UNIT_COST, 21.0))))))
                .isEmpty();
    }

    @Test
    void theSummarySaysWhyAProviderIsUnacceptable() {
        Project project = project(provider("Alder", 10, 2), provider("Birch", 8, 15))
                .withCriterion(DAYS.withPreference(Preference.SMALLER, Limits.of(2, 4, 6, 8, 12), null));
        assertThat(Summary.notes(Evaluation.of(project)))
                .contains("Birch is unacceptable: Days is 15, above the last acceptable 12.");
    }

    @Test
    void theSenderChoosesWhetherALetterGivesLimitsAndFigures() {
        Evaluation evaluation = Evaluation.of(project(provider("Alder", 10, 2), provider("Birch", 8, 15))
                .withCriterion(DAYS.withPreference(Preference.SMALLER, Limits.of(2, 4, 6, 8, 12), null)));
        List<Letter> usual = Letter.of(evaluation, Letter.Disclosure.USUAL);
        assertThat(usual.get(0).toConfirm()).hasSize(1);
        assertThat(usual.get(1).paragraphs()).anyMatch(paragraph -> paragraph.contains("acceptable 12"));
        List<Letter> other = Letter.of(evaluation, new Letter.Disclosure(false, true));
        assertThat(other.get(0).toConfirm()).contains("The figures on which we assessed you: Days 2.");
        assertThat(other.get(1).paragraphs())
                .last()
                .isEqualTo("On the figures that we hold, your offer does not meet our requirements.");
    }

    @Test
    void aLetterNamesThePriceBreakThatItReaches() {
        Evaluation evaluation = Evaluation.of(project(provider("Alder", 12, 2)
                .withQuote(
                        Lot.SOLE,
                        Quote.EMPTY.withBreaks(
                                List.of(new PriceBreak(20, 11), new PriceBreak(50, 9), new PriceBreak(200, 8))))));
        assertThat(Letter.of(evaluation, Letter.Disclosure.USUAL).get(0).paragraphs())
                .contains("The award reaches your price of $9.00 from 50 returns.");
    }

    @Test
    void oneWhoAsksForQualityIsToldThatPriceIsPartOfIt() {
        Project even = project(provider("Alder", 10, 2));
        Project best = even.withMethod(even.method().withPriority(1));
        assertThat(DeliveryWords.priceInQuality(best).orElseThrow()).contains("includes Price.");
        assertThat(DeliveryWords.priceInQuality(even)).isEmpty();
        assertThat(DeliveryWords.priceInQuality(best.withCriterion(PRICE.withPreference(Preference.NONE, null, null))))
                .isEmpty();
    }

    @Test
    void aLettersPriceMultipliesOutToItsAmount() {
        Evaluation evaluation =
                Evaluation.of(project(provider("Alder", 8.8, 2).withRebates(List.of(new Rebate(10, 0.03)))));
        assertThat(Letter.of(evaluation, Letter.Disclosure.USUAL)
                        .get(0)
                        .award()
                        .rows()
                        .get(0))
                .map(Cell::display)
                .containsExactly("100", "$8.80", "$8.536", "$853.60");
    }

    @Test
    void aDropOutNamesTheLocksThatLeaveNoRoom() {
        Evaluation evaluation = Evaluation.of(
                project(provider("Alder", 10, 2), provider("Birch", 12, 5).withTerm(Term.LOCKED, 20.0)));
        assertThat(DropOut.of(evaluation, Scope.ALL, 2, Job.UNATTENDED))
                .map(WhatIfWords::outcome)
                .containsExactly("The others have no room for them all, while your locks hold.", "Alder +20");
    }

    @Test
    void aDropOutThatPaysForQualityAlsoGivesTheCheapestCover() {
        Project project = project(provider("Alder", 10, 2), provider("Birch", 11, 19), provider("Cedar", 14, 6));
        Evaluation evaluation =
                Evaluation.of(project.withMethod(project.method().withPriority(0.01)));
        DropOut alder = DropOut.of(evaluation, Scope.ALL, 1, Job.UNATTENDED).get(0);
        assertThat(alder.leastExtraCost()).isEqualTo(100 * (11.0 - 10));
        assertThat(WhatIfWords.dropOuts(List.of(alder))).endsWith("with lower quality, it would cost $100 more.");
    }

    @Test
    void aDropOutThatOnlyTheBudgetForbidsIsCosted() {
        Project project = project(provider("Alder", 10, 2), provider("Birch", 12, 5));
        Evaluation evaluation = Evaluation.of(project.withRules(project.rules().withMaxTotalCost(1150.0)));
        DropOut alder = DropOut.of(evaluation, Scope.ALL, 1, Job.UNATTENDED).get(0);
        assertThat(alder.extraCost()).isEqualTo(200);
        assertThat(WhatIfWords.outcome(alder)).isEqualTo("Birch +100. That is $50 above your total budget.");
    }

    @Test
    void halvesOfMoneyRoundUp() {
        assertThat(Numbers.money(71_470.5, "USD")).isEqualTo("$71,471");
    }
}
