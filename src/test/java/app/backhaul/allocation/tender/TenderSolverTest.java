package app.backhaul.allocation.tender;

import static app.backhaul.allocation.tender.TenderProperties.problem;
import static app.backhaul.allocation.tender.TenderProperties.unhurried;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.MadeUpTenders;
import app.backhaul.MadeUpTenders.Terms;
import app.backhaul.TenderCasesTest;
import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.PlanCheck;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TenderSolverTest {
    private static final Project EVERYTHING = MadeUpTenders.market(1, 10, 6, Terms.EVERYTHING);
    private static final Project HARD = MadeUpTenders.market(1, 30, 20, Terms.EVERYTHING);

    private final Solver solver = new TenderSolver();
    private final Solver withoutNatives = new TenderSolver(Engine.withoutNatives(), Tender.SMALL_OFFERS);

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void givesTheSamePlanInAnyOrderAndOnSeveralThreadsAtOnce(long seed) {
        Project project = MadeUpTenders.awkward(seed);
        List<Solution> solutions = LongStream.range(0, 3)
                .parallel()
                .mapToObj(order -> balanced(solver, shuffled(project, order)))
                .toList();
        assertThat(solutions).containsOnly(solutions.get(0));
        assertThat(solutions.get(0).proof()).isEqualTo(Solution.Proof.PROVEN);
    }

    @Test
    void anEarlierPlanGivesAFirstPlanWithItsChoicesAndHasNoPartInTheResult() {
        Quantities earlier = balanced(solver, EVERYTHING).quantities();
        Project dragged = EVERYTHING.withLot("lot1", lot -> lot.withReturns(lot.returns() + 40));
        List<Solution> shown = new ArrayList<>();
        assertThat(solver.balanced(problem(dragged), earlier, unhurried(), shown::add))
                .isEqualTo(balanced(solver, dragged));
        assertThat(shown).allSatisfy(early -> checked(dragged, early)).noneMatch(Solution::isProven);
        assertThat(providers(shown.get(0).quantities())).isEqualTo(providers(earlier));
    }

    @Test
    void stoppedAtItsFirstPlanItGivesAValidOneThatIsNotProven() {
        List<Solution> shown = new ArrayList<>();
        Solution solution = solver.balanced(
                problem(HARD),
                Quantities.NONE,
                Deadline.after(Duration.ofMinutes(1), () -> !shown.isEmpty()),
                shown::add);
        assertThat(solution.proof()).isEqualTo(Solution.Proof.UNFINISHED);
        assertThat(checked(HARD, shown.get(0)).satisfaction()).isBetween(0.3, 0.9);
        assertThat(checked(HARD, solution).satisfaction()).isBetween(0.3, 0.9);
    }

    @Test
    void aTenderTooLargeToSolveStillGetsAPlan() {
        Project huge = MadeUpTenders.market(1, 200, 50, Terms.RULES);
        List<Solution> shown = new ArrayList<>();
        Solution solution = solver.balanced(
                problem(huge),
                Quantities.NONE,
                Deadline.after(Duration.ofMinutes(2), () -> !shown.isEmpty()),
                shown::add);
        assertThat(solution.proof()).isEqualTo(Solution.Proof.UNFINISHED);
        assertThat(checked(huge, solution).satisfactionBound()).isEqualTo(1);
    }

    /** The looks at the stop flag stand in for a clock. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 10, 30, 100, 200})
    void stoppedAnywhereItClaimsNothingFalse(int looks) {
        AtomicInteger left = new AtomicInteger(looks);
        Solution solution = solver.balanced(
                problem(EVERYTHING),
                Quantities.NONE,
                Deadline.after(Duration.ofMinutes(1), () -> left.getAndDecrement() <= 0),
                early -> checked(EVERYTHING, early));
        assertThat(solution.isImpossible()).isFalse();
        if (solution.isProven()) {
            assertThat(solution).isEqualTo(balanced(solver, EVERYTHING));
        } else if (solution.quantities() != null) {
            checked(EVERYTHING, solution);
        }
    }

    /** The satisfactions are the reference results. */
    @ParameterizedTest
    @CsvSource({"small-rules,0.5151", "size-12x6-rules,0.6387"})
    void withoutTheNativeLibrariesThereIsAPlanButNoProof(String name, double satisfaction) {
        Project project = TenderCasesTest.load(name);
        Solution solution = balanced(withoutNatives, project);
        assertThat(solution.proof()).isEqualTo(Solution.Proof.NO_PROVER);
        assertThat(checked(project, solution).satisfaction()).isCloseTo(satisfaction, within(0.02));
    }

    @Test
    void withoutThemOnlyALinearProgramCanSayThatThereIsNoPlan() {
        assertThat(balanced(withoutNatives, TenderCasesTest.load("small-too-many-returns"))
                        .isImpossible())
                .isTrue();
        // Each takes none or at least 6 of 10, and at most 7: half of each would do.
        Project project = MadeUpTenders.market(1, 3, 2, Terms.PLAIN)
                .withEachLot(lot -> lot.withReturns(10))
                .withEachProvider(p -> p.withEachQuote(
                        q -> q.withTerm(QuoteTerm.MIN_ORDER, 6.0).withTerm(QuoteTerm.CAPACITY, 7.0)));
        assertThat(balanced(solver, project).isImpossible()).isTrue();
        assertThat(balanced(withoutNatives, project)).isEqualTo(Solution.of(null, Solution.Proof.NO_PROVER));
    }

    @ParameterizedTest
    @EnumSource(Terms.class)
    void aBillionReturnsGiveTheSatisfactionOfThousands(Terms terms) {
        Project usual = MadeUpTenders.market(2, 10, 6, terms);
        Project huge = MadeUpTenders.scaled(usual, Math.floor(1e9 / usual.returns()));
        Solution solution = balanced(solver, huge);
        assertThat(solution.proof()).isEqualTo(Solution.Proof.PROVEN);
        assertThat(checked(huge, solution).satisfaction())
                .isCloseTo(checked(usual, balanced(solver, usual)).satisfaction(), within(0.005));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void nobodyGetsAHandfulOfReturns(long seed) {
        assertThat(balanced(solver, MadeUpTenders.market(seed, 30, 20, Terms.PLAIN))
                        .quantities()
                        .byQuote()
                        .values())
                .allMatch(quantity -> quantity > 5);
    }

    @Test
    void ofTwoProvidersThatAreAlikeTheEarlierNameIsFavoured() {
        Project market = MadeUpTenders.market(3, 8, 5, Terms.PLAIN);
        Project project = market.withProviders(market.providers().stream()
                .map(p -> p.withTerm(Term.CAPACITY, null)
                        .withTerm(Term.BUDGET, null)
                        .withEachQuote(q -> q.withTerm(QuoteTerm.CAPACITY, null)))
                .flatMap(p -> Stream.of(
                        p.withName("B " + p.name()), p.withName("A " + p.name()).withId(ProviderId.NONE)))
                .toList());
        assertThat(providers(balanced(solver, project).quantities()))
                .isNotEmpty()
                .allMatch(id -> project.provider(id).orElseThrow().name().startsWith("A "));
    }

    @Test
    void aBudgetThatThePlanKeepsChangesNothingAndTheCheapestPlansCostIsEnough() {
        Quantities free = balanced(solver, EVERYTHING).quantities();
        AllocationProblem problem = problem(EVERYTHING);
        assertThat(balanced(solver, budgeted(problem.totalCost(free))).quantities())
                .isEqualTo(free);
        Project least = budgeted(Math.ceil(
                problem.totalCost(solver.cheapest(problem, unhurried()).quantities())));
        assertThat(solver.anySplit(problem(least), unhurried()).quantities())
                .matches(split -> PlanCheck.keeps(problem(least), split));
    }

    @Test
    void thePapersExampleComesOutAsPrinted() {
        assertThat(balanced(solver, Cases.load("published"))
                        .quantities()
                        .byQuote()
                        .values())
                .containsExactlyInAnyOrder(837L, 200L, 1213L);
    }

    private static Project budgeted(double most) {
        return EVERYTHING.withRules(EVERYTHING.rules().withMaxTotalCost(most));
    }

    private static Solution balanced(Solver solver, Project project) {
        return solver.balanced(problem(project), Quantities.NONE, unhurried(), early -> {});
    }

    private static Plan checked(Project project, Solution solution) {
        return PlanCheck.checkWithinGoals(
                problem(project), solution.quantities(), solution.goalBounds(), solution.satisfactionBound());
    }

    private static Set<ProviderId> providers(Quantities quantities) {
        return quantities.byQuote().keySet().stream().map(QuoteId::provider).collect(Collectors.toSet());
    }

    private static Project shuffled(Project project, long seed) {
        List<Provider> providers = new ArrayList<>(project.providers());
        List<Lot> lots = new ArrayList<>(project.lots());
        Collections.shuffle(providers, new Random(seed));
        Collections.shuffle(lots, new Random(seed));
        return project.withProviders(providers).withLots(lots);
    }
}
