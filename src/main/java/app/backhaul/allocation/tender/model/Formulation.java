package app.backhaul.allocation.tender.model;

import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Deadline;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.SoftLimit;
import app.backhaul.allocation.tender.engine.Program;
import app.backhaul.allocation.tender.engine.Sum;
import app.backhaul.model.Lot;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A question about a menu, as a program: a column for each piece of each tier, bounded by its own switch times its own
 * largest quantity, and each tier's limits times its switch.
 */
public final class Formulation {
    private static final double USUAL_WEIGHT = 100;

    public final Program program = new Program();

    private final Tender tender;

    private final Question question;
    private final Grain grain;
    private final Columns columns;
    private final Map<Integer, Integer> losses = new TreeMap<>();
    private final Sum[] quantities;
    private final Sum[] quotesUsed;
    private final Sum biddersUsed = new Sum();
    private final Sum score = new Sum();
    private final Sum cost = new Sum();
    private final Sum moved = new Sum();
    private final Sum objective;
    private final int level;

    public Formulation(Tender tender, Menu menu, Question question, Grain grain, Deadline deadline) {
        this.tender = tender;

        this.question = question;
        this.grain = grain;
        columns = new Columns(tender);
        quantities = sums(tender.size());
        quotesUsed = sums(tender.lots.size());
        double steps = Math.max(
                1,
                tender.lots.stream()
                        .mapToDouble(lot -> lot.returns() / grain.unit(lot))
                        .sum());
        Question.Rise rise = question.rise();
        level = rise == null ? Program.ONE : program.fractional(rise.from(), rise.to(), rise.from(), 1 / steps);
        program.atLeast(Sum.of(Program.ONE, menu.possible() ? 1 : 0), 1);
        for (List<Tier> own : menu.tiers()) {
            if (deadline.isUp()) {
                program.abandon();
                objective = new Sum();
                return;
            }
            if (!own.isEmpty()) {
                addBidder(own);
            }
        }
        addLots();
        addCount(biddersUsed, tender.problem.rules());
        addMoves();
        question.caps().forEach(cap -> program.atMost(sum(cap.weights()), grain.inside(cap.most())));
        if (rise != null && rise.goals() != null) {
            addGoal(score, rise.goals().score(), rise.priority().score());
            addGoal(cost, rise.goals().cost(), rise.priority().cost());
        }
        objective = sum(question.aim()).plus(level, rise == null ? 0 : -1);
        program.minimise(objective, USUAL_WEIGHT * steps);
    }

    /** The point that a solution is. */
    public Point point(double[] values) {
        return new Point(
                columns.quantities(values),
                question.limitsRise() ? values[level] : question.level(),
                score.at(values),
                cost.at(values),
                objective.at(values));
    }

    /** The menu with the choices that a solution makes. */
    public Menu chosen(double[] values) {
        return columns.chosen(values);
    }

    /** The solution that a split is. A solver ignores it if the split does not fit the menu. */
    public double[] values(Split split) {
        double[] values = new double[program.size()];
        long[] given = split.numbered();
        columns.fill(values, given);
        losses.forEach(
                (offer, column) -> values[column] = (double) Math.max(0, question.before()[offer] - given[offer]));
        if (question.rise() != null) {
            values[level] = question.rise().reached(split);
        }
        return values;
    }

    private void addBidder(List<Tier> tiers) {
        Tier first = tiers.get(0);
        Bidder bidder = tender.bidders.get(first.bidder());
        int used = first.isFree() || first.required() ? Program.ONE : program.onOff(grain.choicesAreWhole());
        biddersUsed.plus(used, 1);
        Sum oneTier = Sum.of(used, -1);
        Sum load = new Sum();
        Sum spend = new Sum();
        for (Tier tier : tiers) {
            int on = tiers.size() == 1 ? used : program.onOff(grain.choicesAreWhole());
            oneTier.plus(on, 1);
            addTier(new Columns.Chosen(tier, on, used, new ArrayList<>()), load, spend);
        }
        if (tiers.size() > 1) {
            program.between(0, oneTier, 0);
        }
        cost.plus(spend, 1);
        addRising(load, bidder.capacity(), used);
        addRising(spend, bidder.budget(), used);
    }

    private void addTier(Columns.Chosen chosen, Sum allLoad, Sum allSpend) {
        Tier tier = chosen.tier();
        Bidder bidder = tender.bidders.get(tier.bidder());
        Sum total = new Sum();
        Sum load = new Sum();
        Sum spend = Sum.of(chosen.on(), bidder.terms().fixedCost());
        long fewest = 0;
        long room = 0;
        double heaviest = 0;
        double dearest = 0;
        for (List<Piece> own : tier.byOffer()) {
            Offer offer = tender.offers.get(own.get(0).offer());
            for (Columns.Taken taken : addOffer(own, chosen.on())) {
                chosen.pieces().add(taken);
                dearest = Math.max(dearest, taken.piece().price());
                total.plus(taken.quantity(), 1);
                load.plus(taken.quantity(), offer.load());
                spend.plus(taken.quantity(), taken.piece().price())
                        .plus(taken.on(), taken.piece().fixed());
            }
            fewest += own.get(0).required() ? own.get(0).least() : 0;
            room += own.get(own.size() - 1).most();
            heaviest += offer.load() * own.get(own.size() - 1).most();
        }
        columns.add(chosen);
        double capacity = capacity(bidder);
        DoubleSummaryStatistics loads =
                bidder.offers().stream().mapToDouble(Offer::load).summaryStatistics();
        if (tier.least() > fewest) {
            program.atLeast(total.copy().plus(chosen.on(), (double) -tier.least()), 0);
        }

        if (tier.most() < room && (tier.most() + 1) * loads.getMin() <= capacity) {
            program.atMost(total.plus(chosen.on(), (double) -tier.most()), 0);
        }
        if (heaviest > capacity) {
            program.atMost(load.copy().plus(chosen.on(), grain.cushion() * loads.getMax() - capacity), 0);
        }
        if (bidder.budget().exists()) {
            program.atMost(
                    spend.copy()
                            .plus(
                                    chosen.on(),
                                    grain.cushion() * dearest
                                            - grain.inside(bidder.budget().at(question.level()))),
                    0);
        }
        allLoad.plus(load, 1);
        allSpend.plus(spend, 1);
    }

    private List<Columns.Taken> addOffer(List<Piece> pieces, int tierOn) {
        Piece first = pieces.get(0);
        int offer = first.offer();
        boolean followsTier = pieces.size() == 1 && (first.isFree() || first.required());
        Sum onePiece = Sum.of(tierOn, -1);
        List<Columns.Taken> all = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            int on = followsTier ? tierOn : program.onOff(grain.choicesAreWhole());
            int quantity = grain.column(
                    program, tender.lot(offer), offer, on == Program.ONE ? piece.least() : 0, piece.most());
            if (on != Program.ONE) {
                program.atMost(Sum.of(quantity, 1).plus(on, (double) -piece.most()), 0);
                if (!piece.isFree()) {
                    program.atLeast(Sum.of(quantity, 1).plus(on, (double) -piece.least()), 0);
                }
            }
            onePiece.plus(on, 1);
            quantities[offer].plus(quantity, 1);
            quotesUsed[tender.lotOf[offer]].plus(on, 1);
            score.plus(quantity, tender.offers.get(offer).score());
            all.add(new Columns.Taken(piece, quantity, on));
        }
        if (!followsTier && (pieces.size() > 1 || tierOn != Program.ONE)) {
            program.between(first.required() ? 0 : Double.NEGATIVE_INFINITY, onePiece, 0);
        }
        return all;
    }

    /** Whole loads can fill only a multiple of their common divisor. */
    private double capacity(Bidder bidder) {
        double capacity = bidder.capacity().at(question.level());
        long step = 0;
        for (Offer offer : bidder.offers()) {
            if (offer.load() != Math.rint(offer.load())) {
                return grain.inside(capacity);
            }
            for (long other = (long) offer.load(); other != 0; ) {
                long rest = step % other;
                step = other;
                other = rest;
            }
        }
        return step == 0 ? capacity : step * Math.floor(capacity / step);
    }

    /** The switch stands where it is tightest at the top of the rise, near which the answer lies. */
    private void addRising(Sum use, SoftLimit limit, int used) {
        if (question.limitsRise() && limit.stretch() > 0) {
            double top = Objects.requireNonNull(question.rise()).to();
            program.atMost(use.copy().plus(level, limit.stretch()).plus(used, -limit.at(top)), limit.stretch() * top);
        }
    }

    private void addLots() {
        Sum[] placed = sums(tender.lots.size());
        for (int offer = 0; offer < tender.size(); offer++) {
            placed[tender.lotOf[offer]].plus(quantities[offer], 1);
            addRising(quantities[offer], tender.offers.get(offer).capacity(), Program.ONE);
        }
        for (int l = 0; l < placed.length; l++) {
            Lot lot = tender.lots.get(l);
            program.between((double) lot.returns(), placed[l], (double) lot.returns());
            addCount(quotesUsed[l], lot.rules());
        }
    }

    private void addCount(Sum used, Rules rules) {
        program.between(
                rules.minProviders() == null ? Double.NEGATIVE_INFINITY : rules.minProviders(),
                used,
                rules.maxProviders() == null ? Double.POSITIVE_INFINITY : rules.maxProviders());
    }

    private void addMoves() {
        long[] before = question.before();
        for (int offer = 0; offer < before.length; offer++) {
            if (before[offer] > 0) {
                int loss = grain.loss(program, tender.lot(offer), before[offer]);
                program.atLeast(quantities[offer].copy().plus(loss, 1), (double) before[offer]);
                losses.put(offer, loss);
                moved.plus(loss, 1);
            }
        }
    }

    private void addGoal(Sum total, GoalBounds.Span span, double priority) {
        if (priority > 0 && !span.isFlat()) {
            program.atMost(total.copy().plus(level, priority * span.width()), span.worst());
        }
    }

    private Sum sum(Aim aim) {
        Sum sum = new Sum().plus(score, aim.score()).plus(cost, aim.cost()).plus(moved, aim.moved());
        return aim.quantity() == 0 ? sum : sum.plus(quantities[aim.offer()], aim.quantity());
    }

    private static Sum[] sums(int count) {
        return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    }
}
