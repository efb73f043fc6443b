package app.backhaul.allocation.tender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.MadeUp;
import app.backhaul.MadeUpTenders;
import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.BruteForce;
import app.backhaul.allocation.BruteForceProperties;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.PlanCheck;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.Solver;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.method.Adjustment;
import app.backhaul.ranking.Rankings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Tiny tenders with every feature, against enumeration. */
class TenderProperties {
    /** Treats every tender as it would a large one. */
    private static final Solver ROUNDING = new TenderSolver(Engine.standard(), 0);

    static Deadline unhurried() {
        return Deadline.after(Duration.ofMinutes(1), () -> false);
    }

    static AllocationProblem problem(Project project) {
        return AllocationProblem.of(project, Rankings.of(project));
    }

    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void matchesEnumeration(@ForAll long seed) {
        Project project = MadeUpTenders.tiny(seed);
        BruteForceProperties.counts(new BruteForce(project).best().isPresent(), 45);
        BruteForceProperties.matchesEnumeration(project);
    }

    @Property(tries = 150, seed = "12", shrinking = ShrinkingMode.OFF)
    void movesTheFewestReturns(@ForAll long seed) {
        Project made = MadeUpTenders.tiny(seed);
        Project project = made.withMethod(made.method().withAdjustment(Adjustment.FEWEST_MOVES))
                .withRules(seed % 2 == 0 ? made.rules() : Rules.NONE);
        movesAsEnumerationDoes(
                project.withProvider(
                        made.providers().get(0).id(),
                        p -> p.withChangedQuote("lot0", quote -> quote.withTerm(QuoteTerm.LOCKED, 1.0))),
                20);
    }

    @Property(tries = 600, seed = "13", shrinking = ShrinkingMode.OFF)
    void movesTheFewestReturnsOfOneLotUnderRulesAndABudget(@ForAll long seed) {
        Project made = MadeUp.tiny(seed, true);
        Random random = new Random(seed);
        movesAsEnumerationDoes(
                made.withMethod(made.method().withAdjustment(Adjustment.FEWEST_MOVES))
                        .withProvider(
                                made.providers().get(0).id(),
                                p -> p.withTerm(Term.LOCKED, (double) random.nextInt(1 + (int) made.returns() / 2)))
                        .withRules(made.rules()
                                .withMinAward(random.nextBoolean() ? 3L : null)
                                .withMaxTotalCost(
                                        random.nextBoolean() ? made.returns() * (15.0 + random.nextInt(15)) : null)),
                40);
    }

    @Property(tries = 100, seed = "14", shrinking = ShrinkingMode.OFF)
    void theWayOfLargeTendersKeepsWhatSolvedPromises(@ForAll long seed) {
        Project made = MadeUpTenders.tiny(seed);
        Project project = made.withMethod(made.method().withAdjustment(Adjustment.REBALANCE));
        BruteForce all = new BruteForce(project);
        Solution solution = ROUNDING.balanced(problem(project), Quantities.NONE, unhurried(), early -> {});
        assertThat(solution.proof()).isEqualTo(Solution.Proof.PROVEN);
        assertThat(solution.quantities() != null).isEqualTo(all.best().isPresent());
        if (!BruteForceProperties.counts(solution.quantities() != null, 35)) {
            return;
        }
        GoalBounds goals = solution.goalBounds();
        List<Double> bounds = List.of(
                goals.score().best(),
                goals.score().worst(),
                goals.cost().best(),
                goals.cost().worst());
        List<Double> exact = all.best().orElseThrow().goalBounds();
        for (int best = 0; best < 4; best += 2) {
            assertThat(bounds.get(best))
                    .isCloseTo(
                            exact.get(best),
                            within(1e-8
                                    + Math.max(
                                            1e-3 * (bounds.get(best + 1) - bounds.get(best)),
                                            1e-4 * Math.abs(exact.get(best)))));
        }
        double optimum = all.affordable().stream()
                .mapToDouble(option -> Math.min(option.level(), all.goalLevel(option, bounds)))
                .max()
                .orElseThrow();
        Plan plan = PlanCheck.checkWithinGoals(
                problem(project), solution.quantities(), goals, solution.satisfactionBound());
        assertThat(plan.satisfaction()).isGreaterThanOrEqualTo(optimum - 0.002);
        assertThat(plan.satisfactionBound()).isBetween(optimum - 1e-6, plan.satisfaction() + 0.002);
    }

    @Property(tries = 100, seed = "15", shrinking = ShrinkingMode.OFF)
    void findsTheCheapestSplitAndTheLowestScore(@ForAll long seed) {
        Project project = MadeUpTenders.tiny(seed);
        AllocationProblem problem = problem(project);
        List<BruteForce.Option> options = new BruteForce(project).affordable();
        Solver solver = new TenderSolver();
        assertThat(solver.anySplit(problem, unhurried()).isImpossible()).isEqualTo(options.isEmpty());
        if (BruteForceProperties.counts(!options.isEmpty(), 35)) {
            assertThat(problem.totalCost(solver.cheapest(problem, unhurried()).quantities()))
                    .isCloseTo(
                            options.stream()
                                    .mapToDouble(BruteForce.Option::cost)
                                    .min()
                                    .orElseThrow(),
                            within(1e-8));
            assertThat(problem.totalScore(solver.lowScore(problem, unhurried()).quantities()))
                    .isCloseTo(
                            options.stream()
                                    .mapToDouble(BruteForce.Option::score)
                                    .min()
                                    .orElseThrow(),
                            within(1e-8));
        }
    }

    @Property(tries = 120, seed = "16", shrinking = ShrinkingMode.OFF)
    void oneLotGivesTheOneLotResult(@ForAll long seed) {
        Project project = MadeUp.tiny(seed, true);
        Project tender = project.withLots(List.of(Lot.of("all", "All", project.returns())))
                .withEachProvider(p -> p.withQuotes(Map.of("all", Quote.EMPTY)));
        Evaluation plain = Evaluation.of(project);
        assertThat(Cases.quantities(Evaluation.of(tender))).isEqualTo(Cases.quantities(plain));
        Solution general = new TenderSolver().balanced(problem(project), Quantities.NONE, unhurried(), early -> {});
        assertThat(general.proof()).isEqualTo(Solution.Proof.PROVEN);
        assertThat(general.quantities())
                .isEqualTo(BruteForceProperties.counts(plain.plan() != null, 30) ? plain.quantities() : null);
    }

    private static void movesAsEnumerationDoes(Project project, int atLeast) {
        long moved =
                new BruteForce(project).best().map(BruteForce.Answer::moved).orElse(-1L);
        if (BruteForceProperties.counts(moved > 0, atLeast)) {
            BruteForceProperties.matchesEnumeration(project);
            assertThat(Evaluation.of(project).allocation().moved()).hasValue(moved);
        }
    }
}
