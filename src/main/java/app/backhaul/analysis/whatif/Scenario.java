package app.backhaul.analysis.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.model.Snapshot;
import java.util.Comparator;
import java.util.List;

/** One of several versions of a project that are set side by side. */
public record Scenario(String name, Evaluation evaluation) {

    /** The snapshots as they were saved, oldest first. */
    public static List<Scenario> of(List<Snapshot> snapshots, Job job) {
        return job.map(
                snapshots.stream().sorted(Comparator.comparing(Snapshot::date)).toList(),
                snapshot -> new Scenario(snapshot.name(), job.evaluate(snapshot.project())));
    }
}
