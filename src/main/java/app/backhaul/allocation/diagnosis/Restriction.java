package app.backhaul.allocation.diagnosis;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One rule or limit that can have a part in a conflict. With neither a provider nor a lot it is the project's, and with
 * both it is a quote's.
 */
public record Restriction(
        Kind kind, @Nullable ProviderId provider, @Nullable String lot) {
    public enum Kind {
        MAX_PROVIDERS,
        MAX_SHARE,
        MIN_PROVIDERS,
        MIN_AWARD,
        TOTAL_BUDGET,
        LOCKED,
        COMMITTED,
        MIN_ORDER,
        EXCLUDED,
        CAPACITY,
        BUDGET;

        public boolean isLimit() {
            return this == CAPACITY || this == BUDGET;
        }
    }

    private static final Map<Kind, Term> TERMS = Map.of(
            Kind.LOCKED,
            Term.LOCKED,
            Kind.COMMITTED,
            Term.COMMITTED,
            Kind.MIN_ORDER,
            Term.MIN_ORDER,
            Kind.CAPACITY,
            Term.CAPACITY,
            Kind.BUDGET,
            Term.BUDGET);
    private static final Map<Kind, QuoteTerm> QUOTE_TERMS = Map.of(
            Kind.LOCKED,
            QuoteTerm.LOCKED,
            Kind.COMMITTED,
            QuoteTerm.COMMITTED,
            Kind.MIN_ORDER,
            QuoteTerm.MIN_ORDER,
            Kind.CAPACITY,
            QuoteTerm.CAPACITY);

    /** All that bear on ranked quotes: the project's and the lots' rules first, and the limits last. */
    public static List<Restriction> of(Project project, Rankings rankings) {
        List<Restriction> all = new ArrayList<>();
        List<Standing> ranked = rankings.ranked().toList();
        for (Kind kind : Kind.values()) {
            if (amount(kind, project.rules()) != null) {
                all.add(new Restriction(kind, null, null));
            }
            project.lots().stream()
                    .filter(lot -> amount(kind, lot.rules()) != null)
                    .forEach(lot -> all.add(new Restriction(kind, null, lot.id())));
            Set<ProviderId> seen = new HashSet<>();
            for (Standing standing : ranked) {
                ProviderId id = standing.provider().id();
                if (amount(kind, standing.provider()) != null && seen.add(id)) {
                    all.add(new Restriction(kind, id, null));
                }
                if (amount(kind, standing.quote()) != null) {
                    all.add(new Restriction(kind, id, standing.lot().id()));
                }
            }
        }
        return all;
    }

    /** Its number in a project that has it; a share is in percent. */
    public double amount(Project project) {
        if (provider == null) {
            return Objects.requireNonNull(amount(
                            kind,
                            lot == null
                                    ? project.rules()
                                    : project.lot(lot).orElseThrow().rules()))
                    .doubleValue();
        }
        Provider owner = project.provider(provider).orElseThrow();
        return Objects.requireNonNull(
                lot == null ? amount(kind, owner) : amount(kind, Objects.requireNonNull(owner.quote(lot))));
    }

    public Project liftedFrom(Project project) {
        return withAmount(project, null);
    }

    /** The project with this rule's number changed; a share is in whole percent. */
    Project withAmount(Project project, @Nullable Long amount) {
        if (provider == null) {
            return lot == null
                    ? project.withRules(changed(project.rules(), amount))
                    : project.withLot(lot, old -> old.withRules(changed(old.rules(), amount)));
        }
        Double value = amount == null ? null : amount.doubleValue();
        return lot == null
                ? project.withProvider(
                        provider,
                        p -> kind == Kind.EXCLUDED
                                ? p.withExcluded(false)
                                : p.withTerm(Objects.requireNonNull(TERMS.get(kind)), value))
                : project.withQuote(
                        new QuoteId(provider, lot),
                        q -> kind == Kind.EXCLUDED
                                ? q.withExcluded(false)
                                : q.withTerm(Objects.requireNonNull(QUOTE_TERMS.get(kind)), value));
    }

    private Rules changed(Rules rules, @Nullable Long amount) {
        Integer count = amount == null ? null : amount.intValue();
        return switch (kind) {
            case MAX_PROVIDERS -> rules.withMaxProviders(count);
            case MIN_PROVIDERS -> rules.withMinProviders(count);
            case MAX_SHARE -> rules.withMaxShare(amount == null ? null : amount / 100.0);
            case MIN_AWARD -> rules.withMinAward(amount);
            default -> rules.withMaxTotalCost(amount == null ? null : amount.doubleValue());
        };
    }

    private static @Nullable Number amount(Kind kind, Rules rules) {
        return switch (kind) {
            case MAX_PROVIDERS -> rules.maxProviders();
            case MIN_PROVIDERS -> rules.minProviders();
            case MAX_SHARE -> rules.maxShare() == null ? null : Double.valueOf(100 * rules.maxShare());
            case MIN_AWARD -> rules.minAward();
            case TOTAL_BUDGET -> rules.maxTotalCost();
            default -> null;
        };
    }

    private static @Nullable Double amount(Kind kind, Provider provider) {
        Term term = TERMS.get(kind);
        return term != null
                ? provider.term(term)
                : kind == Kind.EXCLUDED && provider.excluded() ? Double.valueOf(0) : null;
    }

    private static @Nullable Double amount(Kind kind, Quote quote) {
        QuoteTerm term = QUOTE_TERMS.get(kind);
        return term != null ? quote.term(term) : kind == Kind.EXCLUDED && quote.excluded() ? Double.valueOf(0) : null;
    }
}
