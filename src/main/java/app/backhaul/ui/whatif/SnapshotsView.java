package app.backhaul.ui.whatif;

import app.backhaul.analysis.ranks.History;
import app.backhaul.analysis.whatif.Scenario;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Snapshot;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Keeps the project under a name and date, restores it, and sets the kept versions side by side. */
final class SnapshotsView extends VBox {
    private final Workbench bench;
    private final TextField name = Widgets.named("snapshot-name", new TextField());
    private final DatePicker date =
            Widgets.named("snapshot-date", new DatePicker(LocalDate.now(ZoneId.systemDefault())));
    private final VBox list = new VBox();
    private final CheckBox withNow = new CheckBox("Now");
    private final Set<Snapshot> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IntegerProperty ticks = new SimpleIntegerProperty();

    SnapshotsView(Workbench bench) {
        super(10);
        this.bench = bench;
        name.setPromptText("Name, such as \"Before negotiation\"");
        name.setAccessibleText("Name of the snapshot");
        name.setOnAction(event -> keep());
        date.setPrefWidth(150);
        date.setAccessibleText("Date of the snapshot");
        withNow.setSelected(true);
        ScrollPane scroller = Widgets.scrolling(list);
        VBox.setVgrow(scroller, Priority.NEVER);
        scroller.setMaxHeight(116);
        scroller.minHeightProperty().bind(Bindings.min(116, list.heightProperty()));
        Tabs answers = new Tabs().add("Side by side", this::comparison).add("Standing over time", this::history);
        Node empty = Widgets.emptyPage(
                "No snapshots yet",
                "A snapshot keeps the whole project as it is now, inside the project file. "
                        + "Keep one before a negotiation or at each review, to compare later or to go back.");
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.grown(name),
                                date,
                                Widgets.named(
                                        "keep-snapshot",
                                        Widgets.styled(
                                                Widgets.button("Keep a snapshot", Feather.CAMERA, this::keep),
                                                Styles.ACCENT))),
                        scroller,
                        answers,
                        empty);
        Widgets.watch(
                this,
                () -> {
                    List<Snapshot> snapshots = bench.project().snapshots();
                    list.getChildren().setAll(snapshots.stream().map(this::row).toList());
                    Widgets.show(answers, !snapshots.isEmpty());
                    Widgets.show(empty, snapshots.isEmpty());
                },
                bench.document().projectProperty());
    }

    private void keep() {
        LocalDate day = Objects.requireNonNullElse(date.getValue(), LocalDate.now(ZoneId.systemDefault()));
        Set<String> taken =
                bench.project().snapshots().stream().map(Snapshot::name).collect(Collectors.toSet());
        Snapshot snapshot = new Snapshot(
                Names.freshName(
                        name.getText().isBlank()
                                ? Numbers.date(day)
                                : name.getText().strip(),
                        taken),
                day,
                bench.project());
        bench.edit(
                "Keep snapshot",
                project -> project.withSnapshots(Stream.concat(project.snapshots().stream(), Stream.of(snapshot))
                        .toList()));
        name.clear();
    }

    private Node row(Snapshot snapshot) {
        CheckBox compared = new CheckBox(snapshot.name());
        compared.setMnemonicParsing(false);
        compared.setSelected(!leftOut.contains(snapshot));
        compared.setOnAction(event -> {
            if (!leftOut.remove(snapshot)) {
                leftOut.add(snapshot);
            }
            ticks.set(ticks.get() + 1);
        });
        Hyperlink restore = Widgets.link(
                "Restore",
                () -> bench.editAndSay(
                        "Restore snapshot",
                        "Restored \"" + snapshot.name() + "\"",
                        project -> snapshot.project().withSnapshots(project.snapshots())));
        Label day = Widgets.label(Numbers.date(snapshot.date()), "muted");
        Stream.of(restore, day).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        return Widgets.row(
                compared,
                day,
                Widgets.spacer(),
                restore,
                Widgets.iconButton("Delete this snapshot", Feather.TRASH_2, () -> {
                    List<Snapshot> rest = new ArrayList<>(bench.project().snapshots());
                    rest.remove(snapshot);
                    bench.edit("Delete snapshot", project -> project.withSnapshots(rest));
                }));
    }

    private Node comparison() {
        return new AnswerView(
                        bench,
                        "Side by side",
                        () -> {
                            Project project = bench.project();
                            List<Snapshot> ticked = project.snapshots().stream()
                                    .filter(snapshot -> !leftOut.contains(snapshot))
                                    .toList();
                            boolean now = withNow.isSelected();
                            return job -> ticked.size() + (now ? 1 : 0) < 2
                                    ? Section.note("", "Tick two or more to compare them.")
                                    : WhatIfSections.comparison(
                                            Scenario.of(ticked, job), now ? job.evaluate(project) : null);
                        },
                        Widgets.label("Compare the ticked snapshots, and", "muted"),
                        withNow)
                .following(bench.document().projectProperty(), ticks, withNow.selectedProperty());
    }

    private Node history() {
        return new AnswerView(bench, "Standing over time", () -> {
                    Project project = bench.project();
                    return job -> WhatIfSections.history(
                            History.of(project, project.lots().get(0).id(), job));
                })
                .following(bench.document().projectProperty());
    }
}
