package app.backhaul.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Search;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.method.Method;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocatorTest {
    private static final Project EXAMPLE = Cases.load("default-method");

    @Test
    void oneProviderGetsEverything() {
        assertThat(quantities(
                        EXAMPLE.withProviders(EXAMPLE.providers().subList(2, 3)).withReturns(1400)))
                .containsExactly(1400L);
    }

    @Test
    void identicalProvidersAreFilledByName() {
        Provider first = EXAMPLE.providers().get(0);
        for (int count : new int[] {3, 40}) {
            List<Long> expected = new ArrayList<>(Collections.nCopies(count, 0L));
            expected.set(count - 1, 700L);
            expected.set(count - 2, 300L);
            assertThat(quantities(EXAMPLE.withReturns(1000)
                            .withProviders(IntStream.range(0, count)
                                    .mapToObj(i -> first.withName("P" + (99 - i)))
                                    .toList())))
                    .isEqualTo(expected);
        }
    }

    @Test
    void allIdealScoresLeaveOnlyCostAndLimits() {
        Project ideal = EXAMPLE.withCriteria(EXAMPLE.criteria().stream()
                .map(c -> c.id().equals("rate")
                        ? c.withPreference(Preference.SMALLER, Limits.of(5, 6, 7, 8, 9), null)
                        : c.withPreference(Preference.NONE, null, null))
                .toList());
        assertThat(Ranking.of(ideal).standings()).allMatch(s -> s.rank() == 1 && s.normalizedScore() == 0);
        BruteForceProperties.matchesEnumeration(ideal);
    }

    @Test
    void zeroUncertaintyAndOneReturnMatchEnumeration() {
        BruteForceProperties.matchesEnumeration(EXAMPLE.withUncertainty(Uncertainty.NONE));
        BruteForceProperties.matchesEnumeration(EXAMPLE.withReturns(1));
    }

    /** Two providers with no limits: each goal's membership is the other's complement, so the optimum is half and half. */
    @ParameterizedTest
    @ValueSource(longs = {40_000_000, 1_000_000_000})
    void tensOfMillionsAreExact(long returns) {
        Project project = Cases.load("no-limits");
        assertThat(quantities(
                        project.withProviders(project.providers().subList(0, 2)).withReturns(returns)))
                .containsExactly(returns / 2, returns / 2);
    }

    /** The best of a million-fold copy is no worse than a million copies of the best. */
    @Test
    void scalingUpLosesNothing() {
        Project large =
                Variable.RETURNS.apply(Variable.BUDGET.apply(Variable.CAPACITY.apply(EXAMPLE, 20_000), 20_000), 20_000);
        Allocation allocation = Evaluation.of(large).allocation();
        assertThat(allocation.status()).isEqualTo(Allocation.Status.SOLVED);
        assertThat(allocation.plan().satisfaction()).isBetween(0.4142857142857143, 0.4142857142857143 + 1.0 / 140);
    }

    /** Scores and costs on one line, an odd number of steps between the extremes: one half cannot be reached. */
    @Test
    void providersOnOneLineAreProvenWithoutCountingEveryUnit() {
        Project line = MadeUp.tiny(1, false)
                .withMethod(Method.DEFAULT)
                .withReturns(9_999_999)
                .withProviders(IntStream.range(0, 4)
                        .mapToObj(i -> Provider.named("P" + i)
                                .withValue("delay", 1 + 0.25 * i)
                                .withValue("price", 40.0 - 10 * i))
                        .toList());
        Allocation allocation = Evaluation.of(line).allocation();
        assertThat(allocation.status()).isEqualTo(Allocation.Status.SOLVED);
        assertThat(allocation.plan().satisfaction()).isCloseTo(14_999_998.0 / 29_999_997, within(1e-10));
    }

    /** All-or-nothing orders make a subset-sum problem, which takes tens of thousands of nodes. */
    @Test
    void aHardProjectIsStillProvenAndRepeatable() {
        Random random = new Random(2);
        Project project = MadeUp.market(2 * 7919L, 50, false)
                .withUncertainty(Uncertainty.NONE)
                .withEachProvider(p -> {
                    double size = p.term(Term.CAPACITY) + random.nextInt(10);
                    return p.withTerm(Term.CAPACITY, size)
                            .withTerm(Term.MIN_ORDER, size)
                            .withTerm(Term.BUDGET, null);
                });
        Allocation allocation = Evaluation.of(project).allocation();
        assertThat(allocation.status()).isEqualTo(Allocation.Status.SOLVED);
        assertThat(Evaluation.of(project).allocation()).isEqualTo(allocation);
    }

    @Test
    void aShortageIsGivenInNumbers() {
        Evaluation evaluation = Evaluation.of(Cases.load("too-many-returns"));
        assertThat(ObstacleWords.reason(evaluation))
                .isEqualTo("2,800 returns, but the providers can take 2,760 even at full stretch: 40 short.");
        assertThat(Cases.remedies(evaluation)).containsExactly("Allow a stretch of 22 %", "Plan for 2,300 returns");
    }

    @Test
    void aConflictNamesItsSmallestSetAndAWayOut() {
        Evaluation evaluation = Evaluation.of(Cases.load("rules-conflict"));
        assertThat(ObstacleWords.reason(evaluation))
                .contains("At most 2 providers at 40 % each covers 80 % of the returns")
                .doesNotContain("capacity");
        // No two can take them all within stated limits. At 11/32, the highest level tried at which two can, the first
        // takes 791, which leaves 1,459 of 2,250 for the other.
        assertThat(Cases.remedies(evaluation)).containsExactly("Raise the largest share to 65 %");
    }

    @Test
    void aRemedyGoesFarEnoughForAPlanWithinStatedLimits() {
        Project project = EXAMPLE.withProvider(new ProviderId(0), p -> p.withTerm(Term.COMMITTED, 900.0));
        assertThat(Cases.remedies(Evaluation.of(project))).startsWith("Lower the commitment to 3PRLP1 to 700");
    }

    @Test
    void aBudgetBelowTheCheapestPlanGivesThatFigure() {
        // At full stretch 360 go at 25.4, 840 at 28 and 1,050 at 36; within stated limits 300, 700 and 1,250.
        Evaluation evaluation = Evaluation.of(EXAMPLE.withRules(Rules.NONE.withMaxTotalCost(70_000.0)));
        assertThat(ObstacleWords.reason(evaluation))
                .isEqualTo("The total budget is $70,000, but even at full stretch the cheapest plan costs $70,464.");
        assertThat(Cases.remedies(evaluation)).containsExactly("Raise the total budget to $72,220");
    }

    @Test
    void aConflictAmongThousandsOfProvidersIsStillSmall() {
        Project project = MadeUp.market(3, 2000, false)
                .withProvider(
                        new ProviderId(7),
                        p -> p.withTerm(Term.CAPACITY, 100.0)
                                .withTerm(Term.BUDGET, null)
                                .withTerm(Term.LOCKED, 500.0));
        assertThat(ObstacleWords.reason(Evaluation.of(project)))
                .startsWith("These cannot all hold: the lock of Provider 8 at 500; the capacity of 100 at Provider 8.");
    }

    @Test
    void aPromiseToAProviderWithNoRankIsVoidWithAWarning() {
        Evaluation evaluation = Evaluation.of(
                Cases.load("one-unacceptable").withProvider(new ProviderId(1), p -> p.withTerm(Term.COMMITTED, 50.0)));
        assertThat(evaluation.total(new ProviderId(1))).isZero();
        assertThat(PlanWords.warnings(evaluation))
                .containsExactly("3PRLP2 is unacceptable, so its committed volume of 50 is void.");
    }

    @Test
    void aStoppedSearchClaimsNoMoreThanItProved() {
        Allocation allocation = Evaluation.of(Cases.load("rules-size-100"), Search.until(() -> true))
                .allocation();
        assertThat(allocation.status()).isEqualTo(Allocation.Status.BEST_FOUND);
        assertThat(allocation.plan().satisfactionBound()).isGreaterThanOrEqualTo(0.6922924478019478);
    }

    @Test
    void aStoppedSearchNeverSaysThatThereIsNoPlanWhenThereIsOne() {
        for (int seed = 0; seed < 400; seed++) {
            Project project = MadeUp.tiny(7919L * seed, true);
            if (Evaluation.of(project, Search.until(() -> true)).allocation().status() == Allocation.Status.NO_PLAN) {
                assertThat(new BruteForce(project).best()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"841,200,1209,capacity", "800,200,1200,number of returns", "690,360,1200,lock"})
    void theRecheckCatchesABadPlan(long first, long second, long third, String against) {
        Project project = EXAMPLE.withProvider(new ProviderId(1), p -> p.withTerm(Term.LOCKED, 200.0));
        assertThatThrownBy(() -> PlanCheck.check(
                        Evaluation.of(project).problem(),
                        new Quantities(Map.of(quote(0), first, quote(1), second, quote(2), third)),
                        Evaluation.of(project).allocation().goalBounds(),
                        1))
                .hasMessageContaining(against);
    }

    private static List<Long> quantities(Project project) {
        return Cases.quantities(Evaluation.of(project));
    }

    private static QuoteId quote(int provider) {
        return new QuoteId(new ProviderId(provider), Lot.SOLE);
    }
}
