package app.backhaul.editing;

import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.method.Adjustment;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The edits by which the user steers a plan. */
public final class Steering {
    private Steering() {}

    /** Of a provider's total. Null unlocks it. */
    public static Project lock(Project project, ProviderId provider, @Nullable Long quantity) {
        return pinned(
                project,
                project.withProvider(
                        provider, p -> p.withTerm(Term.LOCKED, quantity == null ? null : quantity.doubleValue())));
    }

    /** Without lots, a provider's one quantity is its total. */
    public static Project lock(Project project, QuoteId quote, @Nullable Long quantity) {
        return !project.isTender()
                ? lock(project, quote.provider(), quantity)
                : pinned(
                        project,
                        project.withQuote(
                                quote,
                                q -> q.withTerm(QuoteTerm.LOCKED, quantity == null ? null : quantity.doubleValue())));
    }

    public static Project exclude(Project project, ProviderId provider, boolean excluded) {
        return pinned(project, project.withProvider(provider, p -> p.withExcluded(excluded)));
    }

    public static Project exclude(Project project, QuoteId quote, boolean excluded) {
        return !project.isTender()
                ? exclude(project, quote.provider(), excluded)
                : pinned(project, project.withQuote(quote, q -> q.withExcluded(excluded)));
    }

    /** An edit that brings a project its first lock or exclusion also has it move as little as possible from then on. */
    public static Project pinned(Project before, Project after) {
        return !before.hasLockOrExclusion() && after.hasLockOrExclusion()
                ? after.withMethod(after.method().withAdjustment(Adjustment.FEWEST_MOVES))
                : after;
    }

    /** About 1 % of so many returns, as a round number; 0 where that would be a single return. */
    public static long usualSmallestAward(long returns) {
        long award = new BigDecimal(returns / 100).round(new MathContext(2)).longValue();
        return award < 2 ? 0 : award;
    }
}
