package app.backhaul.allocation.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.MadeUpTenders;
import app.backhaul.allocation.BruteForce;
import app.backhaul.allocation.BruteForceProperties;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class TenderDiagnosisProperties {
    @Property(tries = 120, seed = "21", shrinking = ShrinkingMode.OFF)
    void withoutAPlanTheReasonIsTrueAndEachRemedyGivesOne(@ForAll long seed) {
        Project project = MadeUpTenders.tiny(seed);
        if (!BruteForceProperties.counts(new BruteForce(project).best().isEmpty(), 40)) {
            return;
        }
        Allocation allocation = Evaluation.of(project).allocation();
        Obstacle obstacle = allocation.obstacle();
        if (obstacle instanceof Obstacle.Clash clash) {
            conflictsAndNoPartOfItDoes(project, clash.restrictions());
        } else if (obstacle instanceof Obstacle.Shortage shortage) {
            assertThat(shortage.capacity()).isEqualTo(mostThatFit(project, shortage.lots()));
        } else if (obstacle instanceof Obstacle.OverBudget over) {
            assertThat(over.cheapest())
                    .isCloseTo(
                            new BruteForce(project)
                                    .options().stream()
                                            .mapToDouble(BruteForce.Option::cost)
                                            .min()
                                            .orElseThrow(),
                            within(1e-8));
        }
        if (!(obstacle instanceof Obstacle.Unquoted || obstacle instanceof Obstacle.NobodyRanked)) {
            assertThat(allocation.remedies()).isNotEmpty();
        }
        assertThat(allocation.remedies())
                .allSatisfy(remedy -> assertThat(new BruteForce(remedy.changed()).best())
                        .as(remedy.change().toString())
                        .isPresent());
    }

    @Test
    void aLargeTenderIsToldHowManyReturnsWouldFit() {
        Project crowded = MadeUpTenders.market(1, 15, 8, MadeUpTenders.Terms.PLAIN)
                .withEachLot(lot -> lot.withReturns(4 * lot.returns()));
        Allocation allocation = Evaluation.of(crowded).allocation();
        long stated = crowded.returns()
                - Evaluation.of(crowded.withUncertainty(new Uncertainty(0, 0)))
                        .allocation()
                        .shortfall();
        assertThat(allocation.obstacle())
                .isInstanceOfSatisfying(
                        Obstacle.Shortage.class,
                        shortage -> assertThat(shortage.capacity()).isPositive());
        assertThat(allocation.remedies())
                .filteredOn(remedy -> remedy.change() instanceof Remedy.FewerReturns)
                .singleElement()
                .satisfies(remedy -> assertThat(remedy.changed().returns()).isBetween((long) (0.99 * stated), stated));
    }

    private static void conflictsAndNoPartOfItDoes(Project project, List<Restriction> named) {
        // Lifting a lock or an exclusion from a project brings other terms to life, which the diagnosis does not do.
        if (project.hasLockOrExclusion()) {
            assertThat(new BruteForce(project).options()).isEmpty();
            return;
        }
        Project only = keeping(project, named::contains);
        assertThat(new BruteForce(only).options()).isEmpty();
        assertThat(named)
                .allSatisfy(restriction -> assertThat(new BruteForce(restriction.liftedFrom(only)).options())
                        .isNotEmpty());
    }

    /** With a spare provider for what is left over, and of the limits and exclusions only. */
    private static long mostThatFit(Project project, List<Lot> lots) {
        Set<String> ids = lots.stream().map(Lot::id).collect(Collectors.toSet());
        Project bare = keeping(project, r -> r.kind().isLimit() || r.kind() == Restriction.Kind.EXCLUDED)
                .withEachLot(lot -> lot.withRules(Rules.NONE).withReturns(ids.contains(lot.id()) ? lot.returns() : 0))
                .withEachProvider(p -> p.withTerm(Term.LOCKED, null)
                        .withTerm(Term.COMMITTED, null)
                        .withEachQuote(q -> q.withTerm(QuoteTerm.LOCKED, null).withTerm(QuoteTerm.COMMITTED, null)));
        Provider spare = Provider.named("Spare")
                .withValues(Map.of("price", 0.0, "delay", 1.0, "damage", 1.0))
                .withQuotes(project.lots().stream().collect(Collectors.toMap(Lot::id, lot -> Quote.EMPTY)));
        Project helped = bare.withProviders(
                Stream.concat(bare.providers().stream(), Stream.of(spare)).toList());
        List<Standing> standings = Rankings.of(helped).standings().toList();
        return new BruteForce(helped)
                .options().stream()
                        .mapToLong(option -> IntStream.range(0, standings.size())
                                .filter(i -> !standings.get(i).name().equals("Spare"))
                                .mapToLong(option.quantities()::get)
                                .sum())
                        .max()
                        .orElseThrow();
    }

    private static Project keeping(Project project, Predicate<Restriction> kept) {
        Project only = project;
        for (Restriction restriction : Restriction.of(project, Rankings.of(project))) {
            only = kept.test(restriction) ? only : restriction.liftedFrom(only);
        }
        return only;
    }
}
