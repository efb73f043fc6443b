package app.backhaul.ui.logs;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.LogWords;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Naming;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.scoring.Scoring;
import app.backhaul.io.logs.scoring.Target;
import app.backhaul.io.logs.scoring.Uses;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user's decisions about a log come to.
 *
 * @param result null for a new project, and for a log that cannot be read yet
 * @param findings the gravest first
 */
record Preview(
        Reading reading,
        Naming providers,
        Naming lots,
        Uses uses,
        Scorecard card,
        @Nullable ProviderImport result,
        List<Finding> findings) {
    /**
     * What the user has said.
     *
     * @param uses its targets are only those that the user has chosen
     */
    record Decisions(Uses uses, Map<String, Optional<String>> providers, Map<String, Optional<String>> lots) {}

    static Preview of(Reading reading, @Nullable Project project, Decisions said) {
        DeliveryLog log = reading.log();
        Naming providers = new Naming(
                reading.providers(),
                said.providers(),
                project == null || project.providers().isEmpty());
        Naming lots = new Naming(reading.lots(), said.lots(), false);
        Uses uses = said.uses().withTargets(project == null ? Map.of() : Target.guess(project, log.measures()));
        for (Measure measure : log.measures()) {
            uses = said.uses().targets().containsKey(measure)
                    ? uses.withTarget(measure, said.uses().target(measure))
                    : uses;
        }
        Scorecard card = Scorecard.of(log, uses.period(), providers, lots);
        List<Finding> findings =
                new ArrayList<>(LogWords.fewOrders(card).stream().toList());
        findings.addAll(log.findings());
        ProviderImport result = null;
        if (!log.isBlocked() && card.providers().isEmpty()) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "No order was delivered in this period."));
        } else if (!log.isBlocked() && project != null) {
            try {
                result = Scoring.of(project, log, providers, lots, uses);
                findings.addAll(result.findings());
            } catch (BadInputException e) {
                findings.add(new Finding(Finding.Kind.LAYOUT, e.getMessage()));
            }
        }
        findings.sort(Comparator.comparing(Finding::kind));
        return new Preview(reading, providers, lots, uses, card, result, List.copyOf(findings));
    }

    DeliveryLog log() {
        return reading.log();
    }

    /** Whether nothing is left to settle. */
    boolean isReady() {
        return !log().isBlocked()
                && !providers.isInDoubt()
                && !lots.isInDoubt()
                && findings.stream().noneMatch(Finding::blocks);
    }
}
