package app.backhaul.ui.logs;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A log with its names matched. Making one reads the whole table, so it is done in the background. */
record Reading(DeliveryLog log, List<NameMatch> providers, List<NameMatch> lots) {
    /** {@code project} is null where the log is to start a new one. */
    static Reading of(LogLayout layout, @Nullable Project project, Job job) {
        DeliveryLog log = DeliveryLog.read(layout, job);
        return new Reading(
                log,
                project == null || project.providers().isEmpty()
                        ? NameMatch.among(log.providers())
                        : NameMatch.of(
                                log.providers(),
                                project.providers().stream().map(Provider::name).toList(),
                                job),
                project == null || !project.isTender() ? List.of() : lots(log, project, job));
    }

    /** A log may give a lot's id for its name, or other punctuation: "Drills, North" for "Drills - North". */
    private static List<NameMatch> lots(DeliveryLog log, Project project, Job job) {
        return NameMatch.of(log.lots(), project.lots().stream().map(Lot::name).toList(), job).stream()
                .map(match -> project.lots().stream()
                        .filter(lot -> match.same() == null
                                && (lot.id().equalsIgnoreCase(match.name())
                                        || Headings.plain(lot.name()).equals(Headings.plain(match.name()))))
                        .findFirst()
                        .map(lot -> new NameMatch(match.name(), lot.name(), List.of()))
                        .orElse(match))
                .toList();
    }
}
