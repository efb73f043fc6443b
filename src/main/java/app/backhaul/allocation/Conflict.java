package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.ranking.Ranking;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a smallest set of rules and limits that leaves no split. */
final class Conflict {
    /** In candidates looked at. Beyond it the set is still one from which nothing can be left out. */
    private static final long EXHAUSTIVE_WORK = 60_000;
    /** Past this many, the limits count as one: thousands of them are no use to anyone as a list. */
    private static final int MOST_SINGLE_LIMITS = 200;

    private final Project project;
    private final List<Candidate> ranked;
    private final Deadline deadline;
    private long work;

    Conflict(Project project, Ranking ranking, Deadline deadline) {
        this.project = project;
        this.ranked = Candidate.including(project, ranking, standing -> true);
        this.deadline = deadline;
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

    /** The market in which only these hold. */
    Market market(List<Restriction> kept) {
        Set<Restriction> holds = new HashSet<>(kept);
        Rules all = project.rules();
        Rules rules = new Rules(
                holds.contains(new Restriction(Restriction.Kind.MAX_SHARE, -1)) ? all.maxShare() : null,
                holds.contains(new Restriction(Restriction.Kind.MIN_PROVIDERS, -1)) ? all.minProviders() : null,
                holds.contains(new Restriction(Restriction.Kind.MAX_PROVIDERS, -1)) ? all.maxProviders() : null,
                null,
                null);
        BiPredicate<Candidate, Restriction.Kind> has =
                (c, kind) -> holds.contains(new Restriction(kind, c.standing().index()));
        Candidate.SoftLimit none = new Candidate.SoftLimit(Double.POSITIVE_INFINITY, 0);
        List<Candidate> candidates = ranked.stream()
                .filter(c -> !has.test(c, Restriction.Kind.EXCLUDED))
                .map(c -> new Candidate(
                        c.standing(),
                        c.score(),
                        c.unitCost(),
                        c.fixedCost(),
                        has.test(c, Restriction.Kind.CAPACITY) ? c.capacity() : none,
                        has.test(c, Restriction.Kind.BUDGET) ? c.budget() : none))
                .toList();
        return new Market(candidates, project.returns(), rules, c -> {
            Provider terms = Provider.named(c.name());
            for (Restriction.Kind kind :
                    List.of(Restriction.Kind.LOCKED, Restriction.Kind.COMMITTED, Restriction.Kind.MIN_ORDER)) {
                // Lifting an exclusion must not bring a void promise back, or it could create a conflict.
                boolean isVoid = c.provider().excluded() && kind != Restriction.Kind.MIN_ORDER;
                terms = has.test(c, kind) && !isVoid
                        ? terms.withTerm(kind.term(), c.provider().term(kind.term()))
                        : terms;
            }
            return terms;
        });
    }

    /** A promise to one provider that its own limits, or the largest share, rule out. */
    private Optional<List<Restriction>> ownConflict(List<Restriction> all) {
        Market market = market(all);
        Box box = market.box(0);
        return IntStream.range(0, box.size())
                .filter(i -> box.isForced(i) && !box.isUsable(i))
                .mapToObj(i -> market.candidates.get(i).standing().index())
                .findFirst()
                .map(index -> irreducible(
                        List.of(),
                        true,
                        all.stream()
                                .filter(r -> r.provider() == index || r.provider() < 0)
                                .toList()));
    }

    /** Junker's QuickXplain: the part of {@code suspects} that is needed for a conflict beside {@code given}. */
    private List<Restriction> irreducible(List<Restriction> given, boolean givenGrew, List<Restriction> suspects) {
        if (deadline.isUp()) {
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
        for (int i = from; i <= all.size() - size + chosen.size() && work < EXHAUSTIVE_WORK && !deadline.isUp(); i++) {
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
        work += ranked.size();
        return market(kept).find(0, deadline).isImpossible();
    }

    private static List<Restriction> joined(List<Restriction> a, List<Restriction> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }
}
