package app.backhaul.analysis.shares;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Workload;
import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.ui.document.Starter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SharesTest {
    private static final Project LAPTOPS = Starter.REALISTIC.load();

    static Stream<Project> projects() {
        return Stream.of(
                LAPTOPS,
                Cases.load("default-method").withReturns(600),
                Cases.load("size-10"),
                Cases.load("rules-size-10"),
                Cases.load("smallest-award"),
                Cases.load("priority-cheapest"),
                Cases.load("moves-exclude-largest"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("projects")
    void aPriceToWinWinsWorkAndACentMoreDoesNot(Project project) {
        Evaluation evaluation = Evaluation.of(project);
        int wins = 0;
        for (Standing standing : evaluation
                .rankings()
                .ranked()
                .filter(s -> PriceToWin.applies(evaluation, s))
                .toList()) {
            for (Field figure : PriceToWin.figures(project, standing)) {
                PriceToWin price = PriceToWin.of(evaluation, standing, figure, Job.UNATTENDED);
                DoubleToLongFunction gets = value -> Evaluation.of(
                                project.withProvider(standing.provider().id(), p -> p.withValue(figure.key(), value)))
                        .quantity(standing);
                if (price.win() == null) {
                    assertThat(gets.applyAsLong(0)).isZero();
                } else {
                    assertThat(gets.applyAsLong(price.win().value()))
                            .isPositive()
                            .isEqualTo(price.win().quantity())
                            .isEqualTo(Evaluation.of(price.win().changed()).quantity(standing));
                    assertThat(gets.applyAsLong(Math.round(1e6 * (price.win().value() + 0.01)) / 1e6))
                            .isZero();
                    wins++;
                }
            }
        }
        assertThat(wins).isPositive();
    }

    @Test
    void theLargestPartOfTheUnitCostComesFirst() {
        // Redfern pays 10.1 for collection, 13 minutes at 0.72, and 5 of those minutes on the board.
        assertThat(PriceToWin.figures(LAPTOPS, Ranking.of(LAPTOPS).ranked().get(1)))
                .map(Field::key)
                .startsWith("collection", "labour", "board");
    }

    @Test
    void aPriceThatWinsOneReturnIsWhereWorkStarts() {
        Standing standing = Ranking.of(LAPTOPS).ranked().get(1);
        PriceToWin price = new PriceToWin(
                standing,
                PriceToWin.figures(LAPTOPS, standing).get(0),
                10.1,
                new PriceToWin.Win(9.8, 19.16, 1, Evaluation.of(LAPTOPS)),
                Why.TOO_DEAR);
        assertThat(ShareWords.priceToWin(price, "USD"))
                .isEqualTo(
                        "It starts to win work with Collection cost at $9.80/product in place of $10.10/product, a unit cost of $19.16.");
    }

    @Test
    void whereNoPriceWinsTheReasonIsGiven() {
        Project project = Cases.load("default-method")
                .withReturns(600)
                .withProvider(new ProviderId(2), p -> p.withTerm(Term.MIN_ORDER, 601.0));
        Evaluation evaluation = Evaluation.of(project);
        PriceToWin price = PriceToWin.of(
                        evaluation, evaluation.ranking().standings().get(2), Job.UNATTENDED)
                .orElseThrow();
        assertThat(ShareWords.priceToWin(price, "USD"))
                .isEqualTo(
                        "No Collection cost would win it work. At the lowest it is still held out by a minimum order.");
    }

    @Test
    void everyProviderOfTheSampleHasItsReason() {
        Evaluation evaluation = Evaluation.of(LAPTOPS);
        assertThat(evaluation.ranking().inOrder())
                .map(Reasons.of(evaluation)::of)
                .containsExactly(
                        Why.AT_CAPACITY,
                        Why.TOO_DEAR,
                        Why.AT_CAPACITY,
                        Why.TOO_DEAR,
                        Why.TOO_DEAR,
                        Why.AT_CAPACITY,
                        Why.TOO_DEAR,
                        Why.AT_CAPACITY,
                        Why.SHARES_REMAINDER,
                        Why.AT_CAPACITY,
                        Why.SHARES_REMAINDER,
                        Why.UNACCEPTABLE);
    }

    @Test
    void aProviderThatOnlyMakesUpTheCountIsNotSaidToHaveAMinimumOrder() {
        Project all = LAPTOPS.withRules(LAPTOPS.rules().withMinProviders(11));
        assertThat(List.of(all, all.withRules(all.rules().withMinAward(50L))))
                .map(Evaluation::of)
                .map(evaluation ->
                        Reasons.of(evaluation).of(evaluation.ranking().inOrder().get(6)))
                .containsExactly(Why.MAKES_UP_COUNT, Why.AT_SMALLEST_AWARD);
    }

    @Test
    void aReasonThatNamesALimitOrARuleIsTrue() {
        Map<Why, Integer> seen = new EnumMap<>(Why.class);
        for (int seed = 0; seed < 1500; seed++) {
            Evaluation evaluation = Evaluation.of(MadeUp.tiny(7919L * seed, true));
            Project project = evaluation.project();
            Reasons reasons = Reasons.of(evaluation);
            for (Standing standing : evaluation.plan() == null
                    ? List.<Standing>of()
                    : evaluation.ranking().ranked()) {
                Provider p = standing.provider();
                long quantity = evaluation.quantity(standing);
                double slack = 1 - evaluation.plan().satisfaction();
                Uncertainty u = p.uncertainty(project.uncertainty());
                seen.merge(reasons.of(standing), 1, Integer::sum);
                assertThat(
                                switch (reasons.of(standing)) {
                                    case AT_CAPACITY ->
                                        quantity + 1 > p.term(Term.CAPACITY) * (1 + u.capacity() * slack);
                                    case AT_BUDGET ->
                                        (quantity + 1) * standing.unitCost() + p.termOr(Term.FIXED_COST, 0)
                                                > p.term(Term.BUDGET) * (1 + u.budget() * slack);
                                    case AT_LARGEST_SHARE ->
                                        quantity + 1 > project.rules().maxShare() * project.returns();
                                    case LOCKED -> quantity == p.term(Term.LOCKED);
                                    case AT_COMMITMENT -> quantity == p.term(Term.COMMITTED);
                                    case AT_MINIMUM -> quantity == p.term(Term.MIN_ORDER);
                                    case AT_SMALLEST_AWARD ->
                                        quantity == project.rules().minAward();
                                    case MAKES_UP_COUNT ->
                                        quantity == 1
                                                && evaluation.winners().size()
                                                        == project.rules().minProviders();
                                    case EXCLUDED -> p.excluded();
                                    case HELD_OUT_BY_COUNT ->
                                        quantity == 0
                                                && evaluation.winners().size()
                                                        == project.rules().maxProviders();
                                    case HELD_OUT_BY_MINIMUM ->
                                        quantity == 0 && (p.termOr(Term.MIN_ORDER, 0) > 1 || standing.unitCost() < 0);
                                    case HELD_OUT_BY_FIXED_COST -> quantity == 0 && p.term(Term.FIXED_COST) > 0;
                                    case TOO_DEAR, UNMOVED -> quantity == 0;
                                    default -> quantity > 0;
                                })
                        .as("seed %d, %s: %s", seed, standing.name(), reasons.of(standing))
                        .isTrue();
            }
        }
        assertThat(seen)
                .containsKeys(
                        Why.AT_CAPACITY,
                        Why.AT_BUDGET,
                        Why.AT_LARGEST_SHARE,
                        Why.LOCKED,
                        Why.AT_COMMITMENT,
                        Why.AT_MINIMUM,
                        Why.MAKES_UP_COUNT,
                        Why.HELD_OUT_BY_COUNT,
                        Why.HELD_OUT_BY_MINIMUM,
                        Why.TOO_DEAR,
                        Why.REMAINDER);
    }

    @Test
    void withoutAwardRulesALineHasTheWinnersOnOneSide() {
        Evaluation evaluation = Evaluation.of(LAPTOPS);
        ValueLine.Line line = Reasons.of(evaluation).line(evaluation.ranking()).orElseThrow();
        assertThat(evaluation.ranking().ranked())
                .allMatch(s -> (line.perCost() * s.unitCost() + line.perScore() * s.score() <= line.limit())
                        == (evaluation.quantity(s) > 0));
    }

    @Test
    void awardsOfOneReturnAreWarnedOfAndCured() {
        Project project = LAPTOPS.withRules(Rules.NONE.withMinProviders(10));
        TokenAwards tokens = TokenAwards.of(Evaluation.of(project)).get(0);
        assertThat(tokens.smallest()).isEqualTo(1);
        Evaluation cured =
                Evaluation.of(tokens.cure(project, Job.UNATTENDED).orElseThrow().changed());
        assertThat(cured.awards()).hasSizeGreaterThanOrEqualTo(10).allMatch(award -> award.quantity() >= 185);
        assertThat(TokenAwards.of(cured)).isEmpty();
    }

    @Test
    void aConfirmedProviderIsNeverAboveItsCapacityAgain() {
        Workload stretched = Evaluation.of(LAPTOPS).winners().get(0);
        Workload confirmed = Evaluation.of(stretched.confirmedIn(LAPTOPS, Term.CAPACITY))
                .workload(stretched.provider().id());
        assertThat(confirmed.provider().term(Term.CAPACITY)).isEqualTo(3353);
        assertThat(confirmed.quantity()).isEqualTo(3353);
        assertThat(confirmed.aboveCapacity()).isZero();
    }
}
