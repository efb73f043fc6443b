package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Bidder;
import app.backhaul.allocation.Offer;
import app.backhaul.allocation.Reach;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up what the providers must and can take, of one lot or of all, each by itself and at full stretch. */
final class Tally {
    private record Row(Bidder bidder, Reach reach) {}

    private final List<Row> rows;
    private final long returns;
    private final int minUsed;
    private final int maxUsed;

    private Tally(List<Row> rows, long returns, List<Rules> counting) {
        this.rows = rows;
        this.returns = returns;
        int fewest = counting.stream()
                .map(Rules::minProviders)
                .filter(Objects::nonNull)
                .reduce(0, Math::max);
        this.maxUsed = counting.stream()
                .map(Rules::maxProviders)
                .filter(Objects::nonNull)
                .reduce(Integer.MAX_VALUE, Math::min);
        // Asking for one provider says nothing that having returns does not.
        this.minUsed = fewest > 1 || maxUsed < rows.size() || returns == 0 ? fewest : 0;
    }

    static Tally of(AllocationProblem problem, Lot lot) {
        List<Row> rows = problem.bidders().stream()
                .flatMap(bidder -> bidder.openOffers().stream()
                        .filter(offer -> offer.id().lot().equals(lot.id()))
                        .map(offer -> new Row(
                                bidder, Reach.of(problem, lot, bidder, offer).within(bidder, offer, 0))))
                .toList();
        Rules ofAll =
                problem.lots().size() == 1 ? problem.rules() : problem.rules().withMinProviders(null);
        return new Tally(rows, lot.returns(), List.of(lot.rules(), ofAll));
    }

    static Tally ofTotals(AllocationProblem problem) {
        Map<String, Lot> lots = problem.lots().stream().collect(Collectors.toMap(Lot::id, lot -> lot));
        List<Row> rows = new ArrayList<>();
        for (Bidder bidder : problem.bidders()) {
            List<Reach> reaches = bidder.openOffers().stream()
                    .map(offer -> Reach.of(
                                    problem,
                                    Objects.requireNonNull(lots.get(offer.id().lot())),
                                    bidder,
                                    offer)
                            .within(bidder, offer, 0))
                    .toList();
            if (!reaches.isEmpty()) {
                double lightest = bidder.openOffers().stream()
                        .mapToDouble(Offer::load)
                        .min()
                        .orElseThrow();
                long fitting = lightest == 0
                        ? Long.MAX_VALUE
                        : (long) (bidder.capacity().at(0) / lightest);
                long promised = reaches.stream()
                        .filter(Reach::forced)
                        .mapToLong(Reach::least)
                        .sum();
                long most = Math.min(
                        fitting,
                        Math.min(
                                bidder.terms().most(problem.rules(), problem.returns()),
                                reaches.stream()
                                        .filter(reach -> reach.forced() || reach.isUsable())
                                        .mapToLong(Reach::most)
                                        .sum()));
                rows.add(new Row(
                        bidder,
                        new Reach(
                                Math.max(promised, bidder.terms().least(problem.rules())),
                                most,
                                promised > 0 || bidder.terms().promised() > 0)));
            }
        }
        return new Tally(rows, problem.returns(), List.of(problem.rules()));
    }

    /** Who has been promised more than it can take. */
    Optional<ProviderId> overPromised() {
        return firstOverPromised().map(row -> row.bidder().id());
    }

    /** The most that the allowed number of providers can take. */
    long coverage() {
        long places = Math.max(0, maxUsed - forced().count());
        return forced().mapToLong(Reach::most).sum()
                + free().map(Reach::most)
                        .sorted(Comparator.reverseOrder())
                        .limit(places)
                        .mapToLong(Long::longValue)
                        .sum();
    }

    /** Empty where the sums alone show nothing wrong. */
    Optional<Impasse> impasse() {
        long promised = forced().mapToLong(Reach::least).sum();
        long forced = forced().count();
        long usable = rows.stream().filter(row -> row.reach().isUsable()).count();
        long smallest = promised
                + free().mapToLong(Reach::least)
                        .sorted()
                        .limit(Math.max(0, minUsed - forced))
                        .sum();
        if (promised > returns) {
            return Optional.of(new Impasse.OverPromised(promised, returns));
        }
        if (firstOverPromised().isPresent()) {
            return firstOverPromised()
                    .map(row -> new Impasse.CannotTake(
                            row.bidder().name(),
                            row.reach().least(),
                            row.reach().most()));
        }
        if (usable < minUsed) {
            return Optional.of(new Impasse.TooFewUsable(usable));
        }
        if (Math.max(forced, minUsed) > maxUsed) {
            return Optional.of(new Impasse.TooManyUsed(Math.max(forced, minUsed)));
        }
        if (coverage() < returns) {
            return Optional.of(new Impasse.Uncovered(Math.min(usable, maxUsed), coverage(), returns));
        }
        return smallest > returns ? Optional.of(new Impasse.OrdersTooLarge(smallest, returns)) : Optional.empty();
    }

    private Optional<Row> firstOverPromised() {
        return rows.stream()
                .filter(row -> row.reach().forced() && !row.reach().isUsable())
                .min(Comparator.<Row>comparingDouble(
                                row -> row.bidder().offers().get(0).score())
                        .thenComparingDouble(
                                row -> row.bidder().offers().get(0).prices().unitCost())
                        .thenComparing(row -> row.bidder().name()));
    }

    private Stream<Reach> forced() {
        return rows.stream().map(Row::reach).filter(Reach::forced);
    }

    private Stream<Reach> free() {
        return rows.stream().map(Row::reach).filter(reach -> !reach.forced() && reach.isUsable());
    }
}
