package app.backhaul.analysis;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A commitment or lock that does not hold, because its provider or quote can get no work.
 *
 * @param lot null for a promise on the provider's total
 * @param promise {@link Term#COMMITTED} or {@link Term#LOCKED}
 */
public record VoidPromise(Provider provider, @Nullable Lot lot, Term promise, double quantity, Cause cause) {
    public enum Cause {
        EXCLUDED,
        UNACCEPTABLE,
        INCOMPLETE,
        NO_BID
    }

    public static List<VoidPromise> of(Project project, Rankings rankings) {
        Map<ProviderId, List<Standing>> quotes = rankings.standings()
                .collect(Collectors.groupingBy(s -> s.provider().id()));
        List<VoidPromise> found = new ArrayList<>();
        for (Provider provider : project.providers()) {
            List<Standing> own = quotes.getOrDefault(provider.id(), List.of());
            List<Standing> shut =
                    own.stream().filter(s -> !s.isRanked() || s.isExcluded()).toList();
            if (shut.size() == own.size()) {
                Cause cause = own.isEmpty() ? Cause.NO_BID : causeOf(own.get(0));
                found.add(new VoidPromise(provider, null, Term.COMMITTED, provider.termOr(Term.COMMITTED, 0), cause));
                found.add(new VoidPromise(provider, null, Term.LOCKED, provider.termOr(Term.LOCKED, 0), cause));
            }
            for (Standing s : shut) {
                found.add(new VoidPromise(
                        provider, s.lot(), Term.COMMITTED, s.quote().termOr(QuoteTerm.COMMITTED, 0), causeOf(s)));
                found.add(new VoidPromise(
                        provider, s.lot(), Term.LOCKED, s.quote().termOr(QuoteTerm.LOCKED, 0), causeOf(s)));
            }
        }
        return found.stream().filter(promise -> promise.quantity() > 0).toList();
    }

    private static Cause causeOf(Standing standing) {
        return switch (standing.status()) {
            case RANKED -> Cause.EXCLUDED;
            case UNACCEPTABLE -> Cause.UNACCEPTABLE;
            case INCOMPLETE -> Cause.INCOMPLETE;
        };
    }
}
