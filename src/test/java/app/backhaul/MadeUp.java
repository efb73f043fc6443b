package app.backhaul;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded, made-up projects for property tests and benchmarks. */
public final class MadeUp {
    private MadeUp() {}

    /** Small enough to enumerate, and on coarse numbers so that ties, twins and straight lines are common. */
    public static Project tiny(long seed, boolean withRules) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(5);
        long returns = 1L + random.nextInt(count <= 3 ? 60 : 18);
        boolean coarse = random.nextBoolean();
        List<Provider> providers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double price = coarse
                    ? 10 * random.nextInt(5) - (random.nextInt(8) == 0 ? 20 : 0)
                    : 5 + random.nextInt(3000) / 100.0;
            Provider provider = Provider.named("P" + random.nextInt(9) + i)
                    .withValue("price", price)
                    .withValue("delay", coarse ? random.nextInt(4) * 0.5 + 1 : random.nextInt(520) / 100.0)
                    .withTerm(Term.CAPACITY, maybe(random, 0.8, 1 + random.nextInt((int) returns)))
                    .withTerm(Term.BUDGET, maybe(random, 0.5, 1 + random.nextInt(25 * (int) returns)))
                    .withTerm(Term.CAPACITY_UNCERTAINTY, maybe(random, 0.2, random.nextInt(3) * 0.5));
            if (withRules) {
                provider = provider.withTerm(Term.MIN_ORDER, maybe(random, 0.4, random.nextInt(2 + (int) returns / 2)))
                        .withTerm(Term.FIXED_COST, maybe(random, 0.4, 20 * random.nextInt(6)))
                        .withTerm(Term.COMMITTED, maybe(random, 0.12, random.nextInt(2 + (int) returns / 3)))
                        .withTerm(Term.LOCKED, maybe(random, 0.07, random.nextInt(2 + (int) returns / 2)))
                        .withExcluded(random.nextInt(12) == 0);
            }
            providers.add(i > 0 && random.nextInt(6) == 0 ? providers.get(i - 1).withName(provider.name()) : provider);
        }
        Rules rules = !withRules
                ? Rules.NONE
                : new Rules(
                        maybe(random, 0.25, 0.3 + 0.1 * random.nextInt(7)),
                        random.nextInt(4) == 0 ? 1 + random.nextInt(3) : null,
                        random.nextInt(4) == 0 ? 1 + random.nextInt(4) : null,
                        null,
                        null);
        return base(List.of(Criterion.unscored("delay", "Delay", "days")
                        .withPreference(Preference.SMALLER, Limits.of(1, 2, 3, 4, 5), null)))
                .withReturns(returns)
                .withUncertainty(new Uncertainty(random.nextInt(4) * 0.2, random.nextInt(4) * 0.15))
                .withMethod(Method.DEFAULT
                        .withGoalBounds(List.of(GoalBoundRule.values()).get(random.nextInt(3)))
                        .withScoreDecimals(random.nextInt(4) == 0 ? 1 : null))
                .withRules(rules)
                .withProviders(providers);
    }

    /** Eight criteria of every scored kind, and providers whose price tends to rise with their quality. */
    public static Project market(long seed, int count, boolean withRules) {
        Random random = new Random(seed);
        List<Criterion> criteria =
                IntStream.range(0, 8).mapToObj(c -> criterion(random, c)).toList();
        List<Provider> providers = new ArrayList<>();
        long capacity = 0;
        for (int i = 1; i <= count; i++) {
            double poorness = random.nextDouble();
            double price = Math.round(100 * (42 - 20 * poorness + 3 * random.nextGaussian())) / 100.0;
            double size = 10 * (20 + random.nextInt(230));
            Map<String, Double> values = new HashMap<>(Map.of("price", price));
            for (Criterion criterion : criteria) {
                List<Side> sides = criterion.preference().sides();
                Limits limits = criterion.limits(sides.get(random.nextInt(sides.size())));
                double depth = Math.max(0, Math.min(0.99, poorness + 0.12 * random.nextGaussian()));
                values.put(
                        criterion.id(),
                        Math.round(1e4 * (limits.get(0) + depth * (limits.get(4) - limits.get(0)))) / 1e4);
            }
            Provider provider = Provider.named("Provider " + i)
                    .withValues(values)
                    .withTerms(Map.of(
                            Term.CAPACITY,
                            size,
                            Term.BUDGET,
                            100 * Math.rint(size * price * (0.8 + 0.7 * random.nextDouble()) / 100)));
            providers.add(
                    !withRules
                            ? provider
                            : provider.withTerm(Term.MIN_ORDER, maybe(random, 0.7, 10 * Math.rint(size / 40)))
                                    .withTerm(Term.FIXED_COST, maybe(random, 0.6, 100 * (5 + random.nextInt(40)))));
            capacity += (long) size;
        }
        return base(criteria)
                .withName("Made-up project, " + count + " providers")
                .withReturns(Math.round(capacity * (0.4 + 0.2 * random.nextDouble())))
                .withUncertainty(new Uncertainty(0.1 * (1 + random.nextInt(3)), 0.05 * (1 + random.nextInt(4))))
                .withRules(
                        withRules
                                ? new Rules(Math.min(1, 4.5 / count), 2, Math.max(2, count / 2), null, null)
                                : Rules.NONE)
                .withProviders(providers);
    }

    private static Criterion criterion(Random random, int index) {
        Preference preference = List.of(Preference.SMALLER, Preference.LARGER, Preference.VALUE, Preference.RANGE)
                .get(index % 4);
        double centre = 100;
        return Criterion.unscored("c" + index, "Criterion " + (index + 1), "")
                .withPreference(
                        preference,
                        preference.has(Side.UPPER)
                                ? limits(random, preference == Preference.RANGE ? centre + 5 : centre, 1)
                                : null,
                        preference.has(Side.LOWER) ? limits(random, centre, -1) : null);
    }

    private static Limits limits(Random random, double first, int sign) {
        return new Limits(Stream.iterate(first, limit -> limit + sign * (4 + random.nextInt(14)))
                .limit(5)
                .toList());
    }

    private static Project base(List<Criterion> scored) {
        return Project.blank()
                .withMethod(Method.DEFAULT)
                .withCriteria(Stream.concat(Stream.of(Criterion.unscored("price", "Price", "$")), scored.stream())
                        .toList())
                .withUnitCost("price");
    }

    private static Double maybe(Random random, double chance, double value) {
        return random.nextDouble() < chance ? value : null;
    }
}
