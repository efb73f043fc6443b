package app.backhaul.analysis;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Makes a plan's split and prices today's. The plan may be a snapshot's, so providers go by name. */
public final class AsToday {
    private AsToday() {}

    /** The plan's winners that have no quote in the project for all that they won. */
    public static List<String> missing(Evaluation source, Project project) {
        return source.winners().stream()
                .filter(workload -> !canHold(project, workload))
                .map(Workload::name)
                .toList();
    }

    /** Nobody may be {@link #missing}. */
    public static Project take(Evaluation source, Project project) {
        Map<String, Workload> byName =
                source.winners().stream().collect(Collectors.toMap(Workload::name, workload -> workload));
        return project.withEachProvider(provider -> {
            Provider changed = provider.withEachQuote(
                    quote -> quote.withTerm(QuoteTerm.CURRENT, null).withTerm(QuoteTerm.CURRENT_UNIT_COST, null));
            Workload workload = byName.get(provider.name());
            for (Award award : workload == null ? List.<Award>of() : workload.awards()) {
                if (award.quantity() > 0) {
                    double price = BigDecimal.valueOf(award.averagePrice(
                                    Objects.requireNonNull(workload).discount()))
                            .round(new MathContext(12))
                            .doubleValue();
                    changed = changed.withChangedQuote(
                            award.standing().lot().id(),
                            quote -> quote.withTerm(QuoteTerm.CURRENT, (double) award.quantity())
                                    .withTerm(QuoteTerm.CURRENT_UNIT_COST, price));
                }
            }
            return changed;
        });
    }

    private static boolean canHold(Project project, Workload workload) {
        return project.providers().stream()
                .anyMatch(p -> p.name().equals(workload.name())
                        && workload.awards().stream()
                                .filter(award -> award.quantity() > 0)
                                .map(award -> award.standing().lot().id())
                                .allMatch(lot -> project.lot(lot).isPresent() && p.quote(lot) != null));
    }
}
