package app.backhaul.allocation.tender;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Solution;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Split;
import app.backhaul.allocation.tender.model.Tender;
import app.backhaul.arithmetic.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Valid plans from before the search ends, judged by goal bounds that are not final. None has a part in a proven result. */
final class Previews {
    private final Searches searches;
    private final Tender tender;
    private final Consumer<Solution> listener;
    private final List<Split> shown = new ArrayList<>();

    Previews(Searches searches, Consumer<Solution> listener) {
        this.searches = searches;
        this.tender = searches.tender;
        this.listener = listener;
    }

    /** Takes one linear program. Says whether those choices gave a plan. */
    boolean keepingChoicesOf(long[] quantities, GoalBounds guess) {
        if (searches.deadline.isUp()) {
            return false;
        }
        // These choices may be unable to stay within a worst that was only guessed.
        GoalBounds wide = new GoalBounds(widened(guess.score()), widened(guess.cost()));
        for (GoalBounds goals : List.of(guess, wide)) {
            Question question =
                    Balancing.within(goals, tender.problem.priority(), 1).costingAtMost(tender.problem.totalBudget());
            Menu chosen = Menu.of(tender, question).chosenFor(tender, quantities);
            if (show(searches.under(chosen, question, Double.POSITIVE_INFINITY), guess)) {
                return true;
            }
        }
        return false;
    }

    /** Says whether it was a plan. */
    boolean show(@Nullable Split split, GoalBounds goals) {
        Solution plan = split == null ? null : plan(split, goals);
        if (split != null && plan != null) {
            shown.add(split);
            listener.accept(plan);
        }
        return plan != null;
    }

    /** For a search that ends before it has goal bounds. */
    Solution bestOfKnown(GoalBounds guess) {
        Question question = Balancing.within(guess, tender.problem.priority(), 1);
        return Stream.concat(shown.stream(), searches.known().stream())
                .sorted(Comparator.comparingDouble(question::value))
                .map(split -> plan(split, guess))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Solution.of(null, Solution.Proof.UNFINISHED));
    }

    private @Nullable Solution plan(Split split, GoalBounds goals) {
        return Tolerance.exceeds(split.cost(), tender.problem.totalBudget())
                ? null
                : new Solution(
                        split.quantities(),
                        Solution.Proof.UNFINISHED,
                        new GoalBounds(holding(goals.score(), split.score()), holding(goals.cost(), split.cost())),
                        1);
    }

    private static GoalBounds.Span widened(GoalBounds.Span span) {
        return new GoalBounds.Span(span.best(), span.worst() + Math.max(Math.abs(span.worst()), span.width()));
    }

    private static GoalBounds.Span holding(GoalBounds.Span span, double total) {
        return new GoalBounds.Span(Math.min(span.best(), total), Math.max(span.worst(), total));
    }
}
