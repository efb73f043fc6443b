package app.backhaul;

import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded, made-up tenders for property tests and benchmarks. */
public final class MadeUpTenders {
    /** Each has all that the one before it has. */
    public enum Terms {
        PLAIN,
        RULES,
        EVERYTHING
    }

    private static final Criterion DELAY = Criterion.unscored("delay", "Delay", "days")
            .withPreference(Preference.SMALLER, Limits.of(1, 2, 3, 4, 5), null);
    private static final Criterion DAMAGE = Criterion.unscored("damage", "Damage", "%")
            .withPreference(Preference.SMALLER, Limits.of(1, 3, 5, 8, 11), null);

    private final Random random;

    private MadeUpTenders(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Small enough to enumerate, with every feature, and often on coarse numbers so that ties are common. */
    public static Project tiny(long seed) {
        return new MadeUpTenders(seed).tiny();
    }

    /** Each lot has quotes from two thirds of the providers, whose prices tend to rise with their quality. */
    public static Project market(long seed, int providers, int lots, Terms terms) {
        return new MadeUpTenders(seed).market(providers, lots, terms);
    }

    /** A market of a few lots, of any volume and often short of room, under any method and with any steering. */
    public static Project awkward(long seed) {
        return new MadeUpTenders(seed).awkward();
    }

    /** The same tender with every quantity and every sum of money about so many times as large. */
    public static Project scaled(Project project, double factor) {
        LongUnaryOperator times = amount -> Math.max(2, Math.round(amount * factor));
        return project.withEachLot(lot -> lot.withReturns(times.applyAsLong(lot.returns())))
                .withEachProvider(provider -> provider.withTerms(times(provider.terms(), factor))
                        .withRebates(provider.rebates().stream()
                                .map(r -> new Rebate(times.applyAsLong(r.from()), r.discount()))
                                .toList())
                        .withEachQuote(quote -> new Quote(
                                quote.values(),
                                times(quote.terms(), factor),
                                quote.excluded(),
                                quote.breaks().stream()
                                        .map(b -> new PriceBreak(times.applyAsLong(b.from()), b.unitCost()))
                                        .toList(),
                                quote.incremental(),
                                Map.of())));
    }

    private static <T> Map<T, Double> times(Map<T, Double> terms, double factor) {
        return terms.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, term -> Math.rint(term.getValue() * factor)));
    }

    private Project tiny() {
        int lotCount = 1 + random.nextInt(3);
        int count = 2 + random.nextInt(lotCount == 3 ? 2 : 3);
        boolean coarse = random.nextBoolean();
        double strict = 0.3 + random.nextDouble();
        List<Lot> lots = IntStream.range(0, lotCount)
                .mapToObj(l -> Lot.of(
                                "lot" + l,
                                "Lot " + l,
                                2L + random.nextInt(List.of(18, 7, 5).get(lotCount - 1)))
                        .withLoad(List.of(1.0, 1.0, 2.0, 0.5, 1.3).get(random.nextInt(5)))
                        .withRules(tinyRules(0.12 * strict)))
                .toList();
        int returns = (int) lots.stream().mapToLong(Lot::returns).sum();
        List<Provider> providers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Provider provider = Provider.named("P" + random.nextInt(9) + i)
                    .withQuotes(Map.of())
                    .withValue("delay", coarse ? random.nextInt(4) * 0.5 + 1 : random.nextInt(510) / 100.0)
                    .withValue("damage", 1.0)
                    .withTerm(Term.CAPACITY, maybe(0.7, returns / 3 + random.nextInt(returns)))
                    .withTerm(Term.BUDGET, maybe(0.4, 5 * returns + random.nextInt(20 * returns)))
                    .withTerm(Term.CAPACITY_UNCERTAINTY, maybe(0.2, random.nextInt(3) * 0.5))
                    .withTerm(Term.FIXED_COST, maybe(0.3, 10 * random.nextInt(6)))
                    .withTerm(Term.MIN_ORDER, maybe(0.25 * strict, random.nextInt(2 + returns / 2)))
                    .withTerm(Term.COMMITTED, maybe(0.1 * strict, random.nextInt(2 + returns / 3)))
                    .withTerm(Term.LOCKED, maybe(0.07, random.nextInt(2 + returns / 2)))
                    .withExcluded(random.nextInt(20) == 0)
                    .withRebates(steps(0.3, returns).stream()
                            .map(from -> new Rebate(from, 0.1 * (1 + random.nextInt(4))))
                            .toList());
            for (Lot lot : lots) {
                provider = random.nextInt(8) == 0
                        ? provider
                        : provider.withQuote(lot.id(), tinyQuote((int) lot.returns(), coarse, strict));
            }
            providers.add(i > 0 && random.nextInt(8) == 0 ? providers.get(i - 1).withName(provider.name()) : provider);
        }
        return base(lots, providers)
                .withUncertainty(new Uncertainty(random.nextInt(4) * 0.2, random.nextInt(4) * 0.15))
                .withRules(tinyRules(0.15 * strict).withMaxTotalCost(maybe(0.25, returns * (12 + random.nextInt(16)))))
                .withMethod(anyMethod());
    }

    private Quote tinyQuote(int returns, boolean coarse, double strict) {
        return Quote.EMPTY
                .withValue("price", tinyPrice(coarse))
                .withValue("delay", maybe(0.3, 1 + random.nextInt(4)))
                .withTerm(QuoteTerm.CAPACITY, maybe(0.25, 1 + random.nextInt(returns)))
                .withTerm(QuoteTerm.FIXED_COST, maybe(0.2, 5 * random.nextInt(6)))
                .withTerm(QuoteTerm.MIN_ORDER, maybe(0.2 * strict, random.nextInt(2 + returns / 2)))
                .withTerm(QuoteTerm.COMMITTED, maybe(0.05 * strict, random.nextInt(2 + returns / 3)))
                .withTerm(QuoteTerm.LOCKED, maybe(0.06, random.nextInt(2 + returns / 2)))
                .withExcluded(random.nextInt(20) == 0)
                .withBreaks(steps(0.35, returns).stream()
                        .map(from -> new PriceBreak(from, tinyPrice(coarse)))
                        .toList())
                .withIncremental(random.nextBoolean());
    }

    private double tinyPrice(boolean coarse) {
        return (coarse ? 10 * random.nextInt(4) : 5 + random.nextInt(3000) / 100.0)
                - (random.nextInt(12) == 0 ? 30 : 0);
    }

    private List<Long> steps(double chance, int returns) {
        return random.nextDouble() < chance
                ? random.longs(1 + random.nextInt(2), 2, returns + 2)
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList()
                : List.of();
    }

    private Rules tinyRules(double chance) {
        return Rules.NONE
                .withMaxShare(maybe(chance, 0.5 + 0.1 * random.nextInt(4)))
                .withMinProviders(random.nextDouble() < chance ? 2 + random.nextInt(2) : null)
                .withMaxProviders(random.nextDouble() < chance ? 1 + random.nextInt(3) : null)
                .withMinAward(random.nextDouble() < chance ? 2L + random.nextInt(2) : null);
    }

    private Project market(int count, int lotCount, Terms terms) {
        boolean rules = terms != Terms.PLAIN;
        List<Rules> lotRules = List.of(
                Rules.NONE.withMaxProviders(2),
                Rules.NONE.withMaxShare(0.7),
                Rules.NONE.withMinProviders(2).withMaxProviders(3));
        List<Lot> lots = IntStream.rangeClosed(1, lotCount)
                .mapToObj(l -> Lot.of("lot" + l, "Lot " + l, 10L * (40 + random.nextInt(360)))
                        .withLoad(Math.max(1, random.nextInt(4)))
                        .withRules(rules && random.nextInt(4) == 0 ? lotRules.get(random.nextInt(3)) : Rules.NONE))
                .toList();
        double usualCapacity =
                2 * lots.stream().mapToDouble(lot -> lot.returns() * lot.load()).sum() / count;
        double[] poorness = random.doubles(count).toArray();
        List<Provider> providers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double capacity = 10 * Math.rint(usualCapacity * (0.2 + 1.6 * random.nextDouble()) / 10);
            providers.add(Provider.named("Provider " + (i + 1))
                    .withQuotes(Map.of())
                    .withValue(
                            "damage",
                            Math.rint(1e4
                                            * (1
                                                    + 10
                                                            * Math.max(
                                                                    0,
                                                                    Math.min(
                                                                            0.99,
                                                                            poorness[i]
                                                                                    + 0.12 * random.nextGaussian()))))
                                    / 1e4)
                    .withTerm(Term.CAPACITY, capacity)
                    .withTerm(
                            Term.BUDGET,
                            100
                                    * Math.rint(capacity
                                            * (42 - 22 * poorness[i])
                                            * (0.7 + 0.6 * random.nextDouble())
                                            / 100))
                    .withTerm(
                            Term.FIXED_COST,
                            maybe(rules ? 0.6 : 0, 100 * Math.rint(capacity * (0.3 + 1.7 * random.nextDouble()) / 100)))
                    .withTerm(Term.MIN_ORDER, maybe(rules ? 0.35 : 0, 10 * Math.rint(capacity / 80)))
                    .withRebates(
                            terms == Terms.EVERYTHING && random.nextInt(4) == 0
                                    ? List.of(
                                            new Rebate((long) capacity / 4, 0.02),
                                            new Rebate((long) capacity / 2, 0.05))
                                    : List.of()));
        }
        for (Lot lot : lots) {
            List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(order, random);
            for (int i : order.subList(0, (2 * count + 2) / 3)) {
                providers.set(i, providers.get(i).withQuote(lot.id(), marketQuote(lot, 42 - 22 * poorness[i], terms)));
            }
        }
        return base(lots, providers)
                .withName("Made-up tender, " + count + " providers and " + lotCount + " lots")
                .withUncertainty(new Uncertainty(0.1 * (1 + random.nextInt(3)), 0.05 * (1 + random.nextInt(4))))
                .withRules(Rules.NONE.withMaxProviders(rules ? (int) Math.round(0.6 * count) : null));
    }

    private Project awkward() {
        Project market = market(6 + random.nextInt(7), 3 + random.nextInt(4), Terms.values()[random.nextInt(3)]);
        double crowding = random.nextBoolean() ? 1 : 1.2 + 0.7 * random.nextDouble();
        Project project = scaled(
                market.withEachLot(lot -> lot.withReturns(Math.round(lot.returns() * crowding))
                        .withLoad(random.nextInt(6) == 0 ? 0.35 * lot.load() + 0.6 : lot.load())),
                List.of(0.02, 0.1, 1.0, 1.0, 1.0, 20_000.0).get(random.nextInt(6)));
        Provider pinned = project.providers().get(0);
        double usual = pinned.termOr(Term.CAPACITY, 0);
        return project.withProvider(
                        pinned.id(),
                        p -> p.withExcluded(random.nextInt(5) == 0)
                                .withTerm(Term.LOCKED, maybe(0.25, Math.rint(usual / 6))))
                .withRules(project.rules()
                        .withMaxTotalCost(maybe(
                                0.2,
                                project.lots().stream()
                                                .mapToDouble(lot -> lot.returns() * (0.4 + 0.6 * lot.load()))
                                                .sum()
                                        * (26 + random.nextInt(8)))))
                .withMethod(anyMethod());
    }

    private Method anyMethod() {
        List<GoalBoundRule> rules = List.of(
                GoalBoundRule.PAYOFF, GoalBoundRule.PAYOFF, GoalBoundRule.MIN_MAX, GoalBoundRule.STATED_VS_STRETCHED);
        return Method.DEFAULT
                .withGoalBounds(rules.get(random.nextInt(4)))
                .withPriority(random.nextBoolean() ? 0.5 : random.nextInt(5) / 4.0)
                .withAdjustment(random.nextBoolean() ? Adjustment.FEWEST_MOVES : Adjustment.REBALANCE);
    }

    private Quote marketQuote(Lot lot, double usualPrice, Terms terms) {
        double price = cents(usualPrice * (0.4 + 0.6 * lot.load()) * (1 + 0.08 * random.nextGaussian()));
        return Quote.EMPTY
                .withValue("price", price)
                .withValue("delay", random.nextInt(50) / 10.0)
                .withTerm(QuoteTerm.CAPACITY, maybe(0.15, lot.returns() / 2.0))
                .withTerm(QuoteTerm.MIN_ORDER, maybe(terms == Terms.PLAIN ? 0 : 0.2, lot.returns() / 5.0))
                .withBreaks(
                        terms == Terms.EVERYTHING && random.nextDouble() < 0.4
                                ? List.of(
                                        new PriceBreak(
                                                lot.returns() * 3 / 10,
                                                cents(price * (0.95 + 0.03 * random.nextDouble()))),
                                        new PriceBreak(
                                                lot.returns() * 7 / 10,
                                                cents(price * (0.9 + 0.05 * random.nextDouble()))))
                                : List.of())
                .withIncremental(random.nextInt(3) == 0);
    }

    private static Project base(List<Lot> lots, List<Provider> providers) {
        return Project.blank()
                .withMethod(Method.DEFAULT)
                .withCriteria(List.of(Criterion.unscored("price", "Price", "$"), DELAY, DAMAGE))
                .withUnitCost("price")
                .withLots(lots)
                .withProviders(providers);
    }

    private static double cents(double amount) {
        return Math.rint(100 * amount) / 100;
    }

    private Double maybe(double chance, double value) {
        return random.nextDouble() < chance ? value : null;
    }
}
