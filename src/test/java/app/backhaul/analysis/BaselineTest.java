package app.backhaul.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import app.backhaul.report.wording.DeliveryWords;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineTest {
    /** Unit costs 28, 25.4 and 36, and the plan 837 / 200 / 1213 at 72,184. */
    private static final Project EXAMPLE = Cases.load("published");

    @Test
    void todaysSharesAreKeptByLargestRemainder() {
        Baseline baseline = baseline(today(today(today(EXAMPLE, 0, 4, null), 1, 2, 30.0), 2, 1, null));
        // Sevenths of 2,250 are 1,285.7, 642.9 and 321.4.
        assertThat(baseline.evaluation().ranking().standings())
                .map(s -> baseline.quantities().of(s.id()))
                .containsExactly(1286L, 643L, 321L);
        assertThat(baseline.totalCost()).isCloseTo(1286 * 28 + 643 * 30 + 321 * 36, within(1e-6));
        assertThat(baseline.saving()).isCloseTo(66_854 - 72_184, within(1e-6));
        assertThat(baseline.moved()).isEqualTo(1213 - 321);
        assertThat(DeliveryWords.againstToday(baseline.evaluation()))
                .isEqualTo("Costs $5,330 (8 %) more than today. 892 returns change hands.");
    }

    @Test
    void theUnacceptableCountAndSoDoFixedCostsBreaksAndRebates() {
        Project project = today(EXAMPLE, 0, 1, null)
                .withProvider(
                        new ProviderId(0),
                        p -> p.withValue("onTime", 0.1)
                                .withTerm(Term.FIXED_COST, 500.0)
                                .withRebates(List.of(new Rebate(2250, 0.1)))
                                .withChangedQuote(
                                        Lot.SOLE,
                                        quote -> quote.withBreaks(List.of(new PriceBreak(2001, 20)))
                                                .withIncremental(true)));
        assertThat(baseline(project).totalCost()).isCloseTo(0.9 * (2000 * 28 + 250 * 20) + 500, within(1e-6));
    }

    @Test
    void anUnknownPriceIsNamedAndGivesNoBaseline() {
        Baseline baseline = baseline(
                today(EXAMPLE, 1, 5, null).withProvider(new ProviderId(1), p -> p.withValue("collection", null)));
        assertThat(baseline.isKnown()).isFalse();
        assertThat(DeliveryWords.saving(baseline)).endsWith("unknown for 3PRLP2");
    }

    @Test
    void aPlanTakenAsTodaySavesNothingAndMovesNothing() {
        Baseline baseline = baseline(AsToday.take(Evaluation.of(EXAMPLE), today(EXAMPLE, 1, 5, 99.0)));
        assertThat(baseline.saving()).isCloseTo(0, within(1e-6));
        assertThat(baseline.moved()).isZero();
    }

    @Test
    void aWinnerWhoHasGoneIsMissedByName() {
        assertThat(AsToday.missing(
                        Evaluation.of(EXAMPLE),
                        EXAMPLE.withProviders(EXAMPLE.providers().subList(0, 2))))
                .containsExactly("3PRLP3");
    }

    @Test
    void averagesAreWeightedByQuantity() {
        assertThat(Averages.of(Evaluation.of(EXAMPLE))
                        .of(EXAMPLE.criterion("onTime").orElseThrow()))
                .isCloseTo((837 * 0.75 + 200 * 0.6 + 1213 * 0.9) / 2250, within(1e-12));
    }

    private static Baseline baseline(Project project) {
        return Baseline.of(Evaluation.of(project)).orElseThrow();
    }

    private static Project today(Project project, int provider, double returns, Double price) {
        return project.withQuote(
                new QuoteId(new ProviderId(provider), Lot.SOLE),
                quote -> quote.withTerm(QuoteTerm.CURRENT, returns).withTerm(QuoteTerm.CURRENT_UNIT_COST, price));
    }
}
