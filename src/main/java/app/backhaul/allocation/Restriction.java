package app.backhaul.allocation;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One rule or limit that can have a part in a conflict. The provider is an index in the project, or -1. */
record Restriction(Kind kind, int provider) {

    private static final int MOST_NAMED_OF_A_KIND = 4;

    enum Kind {
        MAX_PROVIDERS(null),
        MAX_SHARE(null),
        MIN_PROVIDERS(null),
        LOCKED(Term.LOCKED),
        COMMITTED(Term.COMMITTED),
        MIN_ORDER(Term.MIN_ORDER),
        EXCLUDED(null),
        CAPACITY(Term.CAPACITY),
        BUDGET(Term.BUDGET);

        private final @Nullable Term term;

        Kind(@Nullable Term term) {
            this.term = term;
        }

        Term term() {
            return Objects.requireNonNull(term);
        }

        boolean isLimit() {
            return this == CAPACITY || this == BUDGET;
        }
    }

    /** All of a project's, the project's own rules first and the limits last. */
    static List<Restriction> of(Project project, Ranking ranking) {
        List<Restriction> all = new ArrayList<>();
        Rules rules = project.rules();
        if (rules.maxProviders() != null) {
            all.add(new Restriction(Kind.MAX_PROVIDERS, -1));
        }
        if (rules.maxShare() != null) {
            all.add(new Restriction(Kind.MAX_SHARE, -1));
        }
        if (rules.minProviders() != null) {
            all.add(new Restriction(Kind.MIN_PROVIDERS, -1));
        }
        for (Kind kind : Kind.values()) {
            for (Standing standing : ranking.ranked()) {
                Provider provider = standing.provider();

                if (kind == Kind.EXCLUDED
                        ? provider.excluded()
                        : kind.term != null && provider.term(kind.term) != null) {
                    all.add(new Restriction(kind, standing.index()));
                }
            }
        }
        return all;
    }

    static String list(Project project, List<Restriction> set) {
        List<String> parts = new ArrayList<>();
        set.stream()
                .collect(Collectors.groupingBy(Restriction::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, group) -> {
                    if (group.size() <= MOST_NAMED_OF_A_KIND) {
                        group.forEach(restriction -> parts.add(restriction.describe(project)));
                    } else {
                        String what = kind == Kind.EXCLUDED
                                ? "exclusion"
                                : kind.term().label().toLowerCase(Locale.ROOT);
                        parts.add("the " + what + " of " + Numbers.count(group.size(), "provider"));
                    }
                });
        return String.join("; ", parts);
    }

    Project liftedFrom(Project project) {
        return withAmount(project, null);
    }

    /** The project with this rule's number changed; a share is in whole percent. */
    Project withAmount(Project project, @Nullable Long amount) {
        Rules rules = project.rules();
        Integer count = amount == null ? null : amount.intValue();
        return switch (kind) {
            case MAX_PROVIDERS -> project.withRules(rules.withMaxProviders(count));
            case MIN_PROVIDERS -> project.withRules(rules.withMinProviders(count));
            case MAX_SHARE -> project.withRules(rules.withMaxShare(amount == null ? null : amount / 100.0));
            case EXCLUDED ->
                project.withProvider(project.providers().get(provider).id(), p -> p.withExcluded(false));
            default ->
                project.withProvider(
                        project.providers().get(provider).id(),
                        p -> p.withTerm(kind.term(), amount == null ? null : amount.doubleValue()));
        };
    }

    double amount(Project project) {
        return switch (kind) {
            case MAX_PROVIDERS -> Objects.requireNonNull(project.rules().maxProviders());
            case MIN_PROVIDERS -> Objects.requireNonNull(project.rules().minProviders());
            case MAX_SHARE -> 100 * Objects.requireNonNull(project.rules().maxShare());
            case EXCLUDED -> 0;
            default -> project.providers().get(provider).termOr(kind.term(), 0);
        };
    }

    String describe(Project project) {
        String name = provider < 0 ? "" : project.providers().get(provider).name();
        String amount = Numbers.plain(amount(project));
        return switch (kind) {
            case MAX_PROVIDERS -> "at most " + Numbers.count((long) amount(project), "provider");
            case MIN_PROVIDERS -> "at least " + Numbers.count((long) amount(project), "provider");
            case MAX_SHARE -> "a largest share of " + amount + " %";
            case LOCKED -> "the lock of " + name + " at " + amount;
            case COMMITTED -> "the commitment of " + amount + " to " + name;
            case MIN_ORDER -> "the minimum order of " + amount + " at " + name;
            case EXCLUDED -> "the exclusion of " + name;
            case CAPACITY -> "the capacity of " + amount + " at " + name;
            case BUDGET -> "the budget of " + Numbers.money(amount(project), project.currency()) + " for " + name;
        };
    }
}
