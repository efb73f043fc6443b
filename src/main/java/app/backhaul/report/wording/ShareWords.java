package app.backhaul.report.wording;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Crumbs;
import app.backhaul.analysis.shares.Moves;
import app.backhaul.analysis.shares.NearBreak;
import app.backhaul.analysis.shares.PriceToWin;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.TokenAwards;
import app.backhaul.analysis.shares.Why;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Why a provider gets its share, and what would change that. */
public final class ShareWords {
    /** Fewer returns than this only mark the price at which work starts. */
    private static final int HANDFUL = 10;

    private ShareWords() {}

    /** A few words, without a full stop. Empty where there is nothing to explain. */
    public static String brief(Why why) {
        return switch (why) {
            case EXCLUDED -> "Excluded";
            case UNACCEPTABLE -> "Unacceptable";
            case INCOMPLETE -> "Incomplete";
            case NO_BID -> "Quotes for no lot";
            case NO_PLAN -> "";
            case LOCKED -> "Locked";
            case TAKES_ALL -> "Takes all the returns";
            case AT_CAPACITY -> "At its capacity";
            case AT_BUDGET -> "At its budget";
            case AT_LARGEST_SHARE -> "At the largest share";
            case AT_COMMITMENT -> "Gets what it was promised";
            case AT_MINIMUM -> "Gets its minimum order";
            case AT_SMALLEST_AWARD -> "Gets the smallest award";
            case MAKES_UP_COUNT -> "Makes up the provider count";
            case AT_BREAK -> "Gets enough for its lower price";
            case REMAINDER -> "Takes the remainder";
            case SHARES_REMAINDER -> "Shares the remainder";
            case HELD_OUT_BY_MINIMUM -> "Held out by a minimum order";
            case HELD_OUT_BY_COUNT -> "Held out by the provider count";
            case HELD_OUT_BY_FIXED_COST -> "Dearer than its quality is worth, with its fixed cost";
            case UNMOVED -> "No returns had to move to it";
            case TOO_DEAR -> "Dearer than its quality is worth in this plan";
        };
    }

    /** The same, with the flaws of a quote that has no rank. */
    public static String brief(Why why, Standing standing) {
        return standing.isRanked() ? brief(why) : StandingWords.verdict(standing);
    }

    /** In full sentences, with numbers. */
    public static String explain(Evaluation evaluation, Standing standing, Why why) {
        Evaluation whole = evaluation.whole();
        Workload workload = whole.workload(standing.provider().id());
        String stretch = workload.within(standing.lot().id()).isStretched()
                ? " That is " + PlanWords.stretch(whole, whole.award(standing)) + "."
                : "";
        boolean idle = whole.quantity(standing) == 0;
        String spentElsewhere = "It has no room here: "
                + (workload.quantity() > 0 ? "its work in other lots uses up its " : "not one return fits its ");
        return (idle || why == Why.LOCKED ? "" : place(whole, standing))
                + switch (why) {
                    case UNACCEPTABLE, INCOMPLETE -> StandingWords.verdict(standing);
                    case EXCLUDED -> "You have excluded it, so it gets no work.";
                    case NO_BID, NO_PLAN -> "";
                    case LOCKED ->
                        "You have locked its "
                                + (standing.quote().term(QuoteTerm.LOCKED) != null
                                        ? "quantity at " + Numbers.whole(whole.quantity(standing))
                                        : "total at " + Numbers.whole(workload.quantity()))
                                + "." + stretch;
                    case TAKES_ALL -> "It takes all the returns" + Phrases.inLot(standing.lot()) + "." + stretch;
                    case AT_CAPACITY ->
                        idle
                                ? spentElsewhere + "capacity."
                                : "It gets as much as its capacity allows in this plan." + stretch;
                    case AT_BUDGET ->
                        idle
                                ? spentElsewhere + "budget."
                                : "It gets as much as its budget allows in this plan." + stretch;
                    case AT_LARGEST_SHARE -> "It has the largest share that your rules allow one provider." + stretch;
                    case AT_COMMITMENT -> "It gets the volume that you committed to it, and no more." + stretch;
                    case AT_MINIMUM -> "It gets its minimum order, the least that it takes." + stretch;
                    case AT_SMALLEST_AWARD -> "It gets the smallest award that your rules allow." + stretch;
                    case MAKES_UP_COUNT ->
                        "It gets one return, to make up the fewest providers that your rules allow. Set a smallest award to give it more."
                                + stretch;
                    case AT_BREAK -> "It gets just enough to reach a price break or a rebate." + stretch;
                    case REMAINDER -> "It takes what is left once those that are better value are full." + stretch;
                    case SHARES_REMAINDER ->
                        "No limit or rule fixes its quantity here: it has its part of the split that "
                                + (whole.allocation().moved().orElse(0) > 0
                                        ? "keeps your locks and exclusions with the fewest moves"
                                        : "best balances cost and quality")
                                + (whole.project().rules().maxTotalCost() == null ? "." : ", within your total budget.")
                                + stretch;
                    case HELD_OUT_BY_MINIMUM ->
                        "It could only be given a minimum order, or the smallest award, and that much does not fit this plan.";
                    case HELD_OUT_BY_COUNT ->
                        "It is good value, but the plan already uses the most providers that your rules allow.";
                    case HELD_OUT_BY_FIXED_COST ->
                        "It is good value by the return, but not by enough to pay for its fixed cost.";
                    case UNMOVED ->
                        "Your locks, exclusions and commitments settle this split, and no returns had to move to it.";
                    case TOO_DEAR -> tooDear(whole, standing);
                };
    }

    /** Who gets nothing, by reason; empty where everyone that could be judged has work. */
    public static String withoutWork(Evaluation evaluation) {
        Reasons reasons = Reasons.of(evaluation);
        Map<Why, List<String>> idle = evaluation.workloads().stream()
                .filter(workload -> workload.quantity() == 0)
                .collect(Collectors.groupingBy(
                        reasons::of, TreeMap::new, Collectors.mapping(Workload::name, Collectors.toList())));
        idle.keySet().removeAll(Set.of(Why.INCOMPLETE, Why.NO_PLAN));
        return idle.isEmpty()
                ? ""
                : idle.entrySet().stream()
                        .map(group -> Phrases.list(group.getValue()) + " ("
                                + brief(group.getKey()).toLowerCase(Locale.ROOT) + ")")
                        .collect(Collectors.joining("; ", "Without work: ", "."));
    }

    public static String priceToWin(PriceToWin price, String currency) {
        PriceToWin.Win win = price.win();
        if (win == null) {
            return "No " + price.figure().name() + " would win it work. At the lowest it is still "
                    + keptOut(price.keptOutBy()) + ".";
        }
        String unitCost = Tolerance.same(win.value(), win.unitCost())
                ? ""
                : ", a unit cost of " + Numbers.money(win.unitCost(), currency, 2);
        String unit = price.figure().unit();
        String offer = price.figure().name() + " at " + ValueWords.of(unit, win.value()) + " in place of "
                + ValueWords.of(unit, price.now()) + unitCost;
        return win.quantity() < HANDFUL
                ? "It starts to win work with " + offer + "."
                : "It would win " + Numbers.count(win.quantity(), "return") + " with " + offer + ".";
    }

    /** What the locks and exclusions moved, and what that cost. */
    public static String moves(Moves moves, String currency) {
        if (moves.moved() == 0) {
            return "Your locks and exclusions change nothing: the plan already kept them.";
        }
        Function<Moves.Change, String> signed = change -> change.standing().name()
                + Phrases.inLot(change.standing().lot())
                + (change.difference() > 0 ? " +" : " −")
                + Numbers.whole(Math.abs(change.difference()));
        return "Your locks and exclusions move " + Numbers.count(moves.moved(), "return") + " ("
                + Phrases.list(moves.changes().stream()
                        .sorted(Comparator.comparingLong(change -> -Math.abs(change.difference())))
                        .map(signed)
                        .toList())
                + "), and " + extraCost(moves, currency);
    }

    /** The same without the quotes, for a reader who has never seen the plan from which they moved. */
    public static String costOfMoves(Moves moves, String currency) {
        return "With the locks and exclusions, " + extraCost(moves, currency);
    }

    private static String extraCost(Moves moves, String currency) {
        return "the plan costs " + Phrases.moreOrLess(moves.extraCost(), currency)
                + (Math.abs(moves.extraCost()) < 0.005 ? " as" : " than") + " without them.";
    }

    public static String tokenAwards(TokenAwards awards) {
        return "Your rule on the fewest providers" + Phrases.inLot(awards.lot())
                + " is met only by token awards, as small as "
                + Numbers.count(awards.smallest(), "return") + ": "
                + Phrases.list(awards.tokens().stream().map(Provider::name).toList()) + ".";
    }

    public static String crumbs(Crumbs crumbs) {
        return "Hardly worth a contract: "
                + Phrases.list(crumbs.awards().stream()
                        .map(award -> Numbers.count(award.quantity(), "return") + " to " + award.name()
                                + Phrases.inLot(award.standing().lot()))
                        .toList())
                + ".";
    }

    public static String cure(TokenAwards.Cure cure) {
        return "Set a smallest award of " + Numbers.whole(cure.minAward());
    }

    public static String nearBreak(NearBreak near, String currency) {
        return near.provider().name() + " is " + Numbers.count(near.shortBy(), "return") + " short of "
                + (near.lot() == null
                        ? "a rebate of " + Numbers.percent(near.gain())
                        : "a unit cost of " + Numbers.money(near.gain(), currency, 2) + Phrases.inLot(near.lot()))
                + ", which starts at " + Numbers.whole(near.from()) + ".";
    }

    /** A winner is chosen for its price and its rank together. */
    private static String place(Evaluation evaluation, Standing standing) {
        List<Standing> ranked = evaluation.rankings().of(standing.lot().id()).ranked();
        double paid = paid(evaluation, standing);
        long cheaper = ranked.stream()
                .filter(other -> Tolerance.exceeds(paid, paid(evaluation, other)))
                .count();
        return ranked.size() < 2
                ? ""
                : "It has rank " + standing.rank() + " of " + Numbers.whole(ranked.size()) + ", and "
                        + (cheaper == 0 ? "none" : Numbers.whole(cheaper)) + " of the others "
                        + (cheaper > 1 ? "are" : "is") + " cheaper. ";
    }

    private static String tooDear(Evaluation evaluation, Standing standing) {
        String currency = evaluation.project().currency();
        Function<Standing, String> price = s -> Numbers.money(paid(evaluation, s), currency, 2);
        return "At " + price.apply(standing) + " a return it is dearer than its quality is worth in this plan."
                + evaluation.rankings().of(standing.lot().id()).ranked().stream()
                        .filter(winner ->
                                evaluation.quantity(winner) > 0 && paid(evaluation, winner) < standing.unitCost())
                        .min(Comparator.comparingDouble(winner -> Math.abs(winner.score() - standing.score())))
                        .map(winner -> " " + winner.name() + ", the cheaper winner nearest to it in the ranking (rank "
                                + winner.rank() + " against " + standing.rank() + "), asks " + price.apply(winner)
                                + (Tolerance.same(paid(evaluation, winner), winner.unitCost())
                                        ? "."
                                        : " after breaks and rebates."))
                        .orElse(" It is cheap, but the winners are better by more than they cost extra.");
    }

    /** For each return, after the breaks and the rebate that its work reaches. */
    private static double paid(Evaluation evaluation, Standing standing) {
        return evaluation
                .award(standing)
                .averagePrice(evaluation.workload(standing.provider().id()).discount());
    }

    private static String keptOut(Why why) {
        return switch (why) {
            case TOO_DEAR -> "too poor in quality for this plan";
            case UNMOVED -> "kept out by your locks, exclusions and commitments";
            case NO_PLAN -> "without work, as there is then no plan";
            default -> brief(why).toLowerCase(Locale.ROOT);
        };
    }
}
