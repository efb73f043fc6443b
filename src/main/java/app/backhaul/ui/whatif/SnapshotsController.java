package app.backhaul.ui.whatif;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.model.Lot;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Snapshot;
import app.backhaul.report.EveryLotSections;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** Keeps the project under a name and date, restores it, and sets the kept versions side by side. */
final class SnapshotsController {
    private final Workbench bench;
    private final PlanWatch watch;
    private final Set<Snapshot> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final BooleanProperty withNow = new SimpleBooleanProperty(true);
    private final ReadOnlyIntegerWrapper ticks = new ReadOnlyIntegerWrapper();

    SnapshotsController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        withNow.addListener((property, was, with) -> ticks.set(ticks.get() + 1));
    }

    List<Snapshot> snapshots() {
        return bench.project().snapshots();
    }

    /** Whether the project as it stands is compared too. */
    BooleanProperty withNow() {
        return withNow;
    }

    /** Changes whenever what is compared does. */
    ReadOnlyIntegerProperty ticks() {
        return ticks.getReadOnlyProperty();
    }

    boolean isCompared(Snapshot snapshot) {
        return !leftOut.contains(snapshot);
    }

    void toggle(Snapshot snapshot) {
        if (!leftOut.remove(snapshot)) {
            leftOut.add(snapshot);
        }
        ticks.set(ticks.get() + 1);
    }

    /** Without a name, it goes by its date. */
    void keep(String name, LocalDate day) {
        Set<String> taken = snapshots().stream().map(Snapshot::name).collect(Collectors.toSet());
        Snapshot snapshot = new Snapshot(
                Names.freshName(name.isBlank() ? Numbers.date(day) : name.strip(), taken), day, bench.project());
        bench.edit(
                "Keep snapshot",
                project -> project.withSnapshots(Stream.concat(project.snapshots().stream(), Stream.of(snapshot))
                        .toList()));
    }

    void restore(Snapshot snapshot) {
        bench.editAndSay(
                "Restore snapshot",
                "Restored \"" + snapshot.name() + "\"",
                project -> snapshot.project().withSnapshots(project.snapshots()));
    }

    void delete(Snapshot snapshot) {
        List<Snapshot> rest = new ArrayList<>(snapshots());
        rest.remove(snapshot);
        bench.edit("Delete snapshot", project -> project.withSnapshots(rest));
    }

    Function<Job, Section> comparison() {
        List<Snapshot> ticked = snapshots().stream().filter(this::isCompared).toList();
        boolean now = withNow.get();
        Scope scope = ChosenLot.scope(bench);
        return WhatIfController.onceSettled(
                watch,
                evaluation -> job -> ticked.size() + (now ? 1 : 0) < 2
                        ? Section.note("", "Tick two or more to compare them.")
                        : WhatIfSections.comparison(Scenario.of(ticked, job), now ? evaluation : null, scope));
    }

    Function<Job, Section> history() {
        Project project = bench.project();
        if (ChosenLot.isOverview(project, ChosenLot.scope(bench))) {
            return job -> EveryLotSections.history(project, job);
        }
        Lot lot = bench.lotOrFirst();
        return job -> ChosenLot.naming(project, lot, WhatIfSections.history(History.of(project, lot.id(), job)));
    }
}
