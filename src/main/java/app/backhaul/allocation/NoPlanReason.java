package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says, with numbers, why there is no plan. */
final class NoPlanReason {

    private NoPlanReason() {}

    static @Nullable String nothingToSplit(Project project, Ranking ranking) {
        if (project.providers().isEmpty()) {
            return "There are no providers yet.";
        }
        if (ranking.ranked().isEmpty()) {
            long incomplete = ranking.standings().stream()
                    .filter(s -> s.status() == Standing.Status.INCOMPLETE)
                    .count();
            return "No provider can take any of the " + Numbers.count(project.returns(), "return") + ": "
                    + Numbers.whole(project.providers().size() - incomplete) + " unacceptable, "
                    + Numbers.whole(incomplete) + " incomplete.";
        }
        return project.returns() == 0 ? "There are 0 returns to split." : null;
    }

    static Allocation goalsConflict(Project project, GoalBounds goals) {
        String reason = "Under \"" + GoalBoundRule.STATED_VS_STRETCHED.label() + "\" a plan must cost at most "
                + Numbers.money(goals.cost().worst(), project.currency()) + " and have a total score of at most "
                + Numbers.brief(goals.score().worst()) + ", and no split does both, even at full stretch.";
        return new Allocation(
                Allocation.Status.NO_PLAN,
                null,
                goals,
                reason,
                0,
                List.of(new Allocation.Remedy(
                        "Switch to the " + GoalBoundRule.PAYOFF.label() + " method", Remedies.balanced(project))));
    }

    static Allocation explain(Project project, Ranking ranking, Market market, Deadline deadline) {
        Remedies remedies = new Remedies(project, ranking, deadline);
        List<Restriction> all = Restriction.of(project, ranking);
        Conflict conflict = new Conflict(project, ranking, deadline);
        List<Restriction> sizes = all.stream()
                .filter(r -> r.kind().isLimit() || r.kind() == Restriction.Kind.EXCLUDED)
                .toList();
        long covered = coverage(market.box(0));
        long shortfall = Math.max(0, project.returns() - covered);
        long capacity = coverage(conflict.market(sizes).box(0));
        if (capacity < project.returns()) {
            int out = project.providers().size() - market.size();
            String reason = Numbers.count(project.returns(), "return") + ", but the providers can take "
                    + Numbers.whole(capacity)
                    + " even at full stretch: " + Numbers.whole(project.returns() - capacity) + " short."
                    + (out == 0
                            ? ""
                            : " That leaves out " + Numbers.count(out, "unacceptable, incomplete or excluded provider")
                                    + ".");
            return Allocation.noPlan(reason, shortfall, remedies.find(sizes, all, covered));
        }
        List<Restriction> set = conflict.smallest(all);
        String reason = (set.size() == 1 ? "One rule cannot be met: " : "These cannot all hold: ")
                + Restriction.list(project, set) + ". " + arithmetic(project, set, conflict.market(set));
        return Allocation.noPlan(reason, shortfall, remedies.find(set, all, covered));
    }

    private static String arithmetic(Project project, List<Restriction> set, Market market) {
        Box box = market.box(0);
        String returns = Numbers.count(box.returns, "return");
        int[] forced = IntStream.range(0, box.size()).filter(box::isForced).toArray();
        long promised = Arrays.stream(forced).mapToLong(i -> box.least[i]).sum();
        if (promised > box.returns) {
            return "That promises " + Numbers.whole(promised) + ", out of " + returns + ".";
        }
        for (int i : forced) {
            if (!box.isUsable(i)) {
                return market.candidates.get(i).name() + " must get at least " + Numbers.whole(box.least[i])
                        + ", but can take at most " + Numbers.whole(box.most[i]) + ".";
            }
        }
        long usable = IntStream.range(0, box.size()).filter(box::isUsable).count();
        if (usable < box.minUsed) {
            return "Only " + Numbers.count(usable, "provider") + " can be given work.";
        }
        if (Math.max(forced.length, box.minUsed) > box.maxUsed) {
            return Numbers.count(Math.max(forced.length, box.minUsed), "provider") + " would have to be used.";
        }
        long covered = coverage(box);
        if (covered < box.returns) {
            boolean byShare = set.stream().allMatch(r -> r.provider() < 0)
                    && project.rules().maxShare() != null;
            String who = byShare
                    ? "At most " + Numbers.count(Math.min(usable, box.maxUsed), "provider") + " at "
                            + Numbers.percent(
                                    Objects.requireNonNull(project.rules().maxShare())) + " each"
                    : "Even at full stretch, that";
            return who + " covers " + Numbers.percent(Math.floor(1000.0 * covered / box.returns) / 1000)
                    + " of the returns: " + Numbers.whole(covered) + " of " + Numbers.whole(box.returns) + ".";
        }
        long smallest = promised
                + Arrays.stream(box.ofUsableOptional(box.least))
                        .limit(Math.max(0, box.minUsed - forced.length))
                        .sum();
        return smallest > box.returns
                ? "The smallest such orders add up to " + Numbers.whole(smallest) + ", out of " + returns + "."
                : "No orders of the allowed sizes add up to " + returns + ".";
    }

    /** The most that the allowed number of providers can take. */
    private static long coverage(Box box) {
        long[] optional = box.ofUsableOptional(box.most);
        long places = box.maxUsed
                - IntStream.range(0, box.size()).filter(box::isForced).count();
        return IntStream.range(0, box.size())
                        .filter(i -> !box.optional[i])
                        .mapToLong(i -> box.most[i])
                        .sum()
                + Arrays.stream(optional)
                        .skip(Math.max(0, optional.length - places))
                        .sum();
    }
}
