package app.backhaul.allocation.diagnosis;

import app.backhaul.allocation.AllocationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a smallest set of rules and limits that leaves no split. */
final class Conflict {
    /** In offers looked at. Beyond it the set is still one from which nothing can be left out. */
    private static final long EXHAUSTIVE_WORK = 60_000;

    /** How many times as long a tender's offer takes to look at. */
    private static final long TENDER_EFFORT = 50;
    /** Past this many, the limits count as one: thousands of them are no use to anyone as a list. */
    private static final int MOST_SINGLE_LIMITS = 200;

    private final AllocationProblem problem;
    private final Trials trials;
    private final long workOfATry;

    private long work;

    Conflict(AllocationProblem problem, Trials trials) {
        this.problem = problem;
        this.trials = trials;
        long offers = problem.bidders().stream()
                .mapToLong(bidder -> bidder.offers().size())
                .sum();
        this.workOfATry = problem.isOneLotAtFlatPrices() ? offers : TENDER_EFFORT * offers;
    }

    /** {@code all} must conflict. */
    List<Restriction> smallest(List<Restriction> all) {
        List<Restriction> limits = all.stream().filter(r -> r.kind().isLimit()).toList();
        List<Restriction> rules = all.stream().filter(r -> !r.kind().isLimit()).toList();
        List<Restriction> found = ownConflict(all).orElse(null);
        if (found == null) {
            boolean lump = limits.size() > MOST_SINGLE_LIMITS && !conflicts(rules);
            found = lump ? joined(irreducible(limits, true, rules), limits) : irreducible(List.of(), true, all);
        }
        work = 0;
        for (int size = 1; size < found.size() && work < EXHAUSTIVE_WORK; size++) {
            List<Restriction> smaller = ofSize(all, size, 0, new ArrayList<>());
            if (smaller != null) {
                return smaller;
            }
        }
        return found;
    }

    /** A promise to one provider that its own limits, or the largest share, rule out. */
    private Optional<List<Restriction>> ownConflict(List<Restriction> all) {
        return problem.lots().stream()
                .flatMap(lot -> Tally.of(problem, lot).overPromised().stream())
                .findFirst()
                .map(id -> irreducible(
                        List.of(),
                        true,
                        all.stream()
                                .filter(r -> r.provider() == null || id.equals(r.provider()))
                                .toList()));
    }

    /** Junker's QuickXplain: the part of {@code suspects} that is needed for a conflict beside {@code given}. */
    private List<Restriction> irreducible(List<Restriction> given, boolean givenGrew, List<Restriction> suspects) {
        if (trials.areOver()) {
            return suspects;
        }
        if (givenGrew && conflicts(given)) {
            return List.of();
        }
        if (suspects.size() <= 1) {
            return suspects;
        }
        List<Restriction> first = suspects.subList(0, suspects.size() / 2);
        List<Restriction> fromSecond =
                irreducible(joined(given, first), true, suspects.subList(first.size(), suspects.size()));
        return joined(irreducible(joined(given, fromSecond), !fromSecond.isEmpty(), first), fromSecond);
    }

    private @Nullable List<Restriction> ofSize(List<Restriction> all, int size, int from, List<Restriction> chosen) {
        if (chosen.size() == size) {
            return conflicts(chosen) ? List.copyOf(chosen) : null;
        }
        for (int i = from; i <= all.size() - size + chosen.size() && work < EXHAUSTIVE_WORK && !trials.areOver(); i++) {
            chosen.add(all.get(i));
            List<Restriction> found = ofSize(all, size, i + 1, chosen);
            chosen.remove(chosen.size() - 1);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private boolean conflicts(List<Restriction> kept) {
        work += workOfATry;
        return trials.isImpossible(Subproblem.keeping(problem, kept));
    }

    private static List<Restriction> joined(List<Restriction> a, List<Restriction> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }
}
