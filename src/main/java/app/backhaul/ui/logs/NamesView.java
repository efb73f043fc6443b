package app.backhaul.ui.logs;

import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.logs.Naming;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;

/** Each provider's or lot's name in the log, and whom it stands for. */
final class NamesView extends TableView<NameMatch> {
    private final LogController controller;
    private final Function<Preview, Naming> naming;
    private final List<String> known;
    private final Consumer<Map<String, Optional<String>>> answer;
    private final boolean canAdd;

    private NamesView(
            LogController controller,
            String heading,
            Function<Preview, Naming> naming,
            List<String> known,
            Consumer<Map<String, Optional<String>>> answer,
            boolean canAdd) {
        this.controller = controller;
        this.naming = naming;
        this.known = known;
        this.answer = answer;
        this.canAdd = canAdd;
        Widgets.grown(Widgets.styled(this, Styles.DENSE));
        setFixedCellSize(34);
        setPlaceholder(Widgets.label("The log has none.", "muted"));
        TableColumn<NameMatch, NameMatch> meaning = Columns.of("Stands for", 260, this::meaning);
        getColumns()
                .setAll(List.of(
                        Columns.<NameMatch>of(heading, 220, () -> {
                            Label label = Widgets.styled(Columns.name(), "strong");
                            return new Columns.View<>(label, match -> label.setText(match.name()));
                        }),
                        meaning));
        Columns.stretch(this, meaning, 160);
        Widgets.watch(
                this,
                () -> {
                    if (!getItems().equals(naming().matches())) {
                        getItems().setAll(naming().matches());
                    }
                },
                controller.preview());
    }

    static Node of(LogController controller) {
        Project project = controller.project().orElseGet(Project::blank);
        HBox tables = new HBox(
                14,
                new NamesView(
                        controller,
                        "Provider in the log",
                        Preview::providers,
                        project.providers().stream().map(Provider::name).toList(),
                        controller::nameProviders,
                        true));
        if (project.isTender()) {
            tables.getChildren()
                    .add(new NamesView(
                            controller,
                            "Lot in the log",
                            Preview::lots,
                            project.lots().stream().map(Lot::name).toList(),
                            controller::nameLots,
                            false));
        }
        return tables;
    }

    private Naming naming() {
        return naming.apply(controller.preview().get());
    }

    private Columns.View<NameMatch> meaning() {
        ObjectProperty<Optional<NameMatch>> shown = new SimpleObjectProperty<>(Optional.empty());
        Choice<Optional<String>> choice = Widgets.styled(
                new Choice<>(
                        List.of(),
                        this::label,
                        name -> shown.get().ifPresent(match -> answer.accept(Map.of(match.name(), name)))),
                Styles.SMALL);
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setPromptText("Choose…");
        Widgets.watch(
                choice,
                () -> shown.get().ifPresent(match -> {
                    boolean inDoubt = match.same() == null
                            && !match.near().isEmpty()
                            && !naming().answers().containsKey(match.name());
                    choice.setAccessibleText("Whom " + match.name() + " stands for");
                    choice.display(choices(match), inDoubt ? null : naming().of(match));
                }),
                controller.preview(),
                shown);
        return new Columns.View<>(choice, match -> shown.set(Optional.of(match)));
    }

    private List<Optional<String>> choices(NameMatch match) {
        Stream<String> own = Stream.of(Objects.requireNonNullElse(match.same(), match.name()))
                .filter(name -> canAdd || match.same() != null);
        Stream<String> others = known.isEmpty() ? naming().matches().stream().map(NameMatch::name) : known.stream();
        return Stream.of(
                        match.near().stream().map(Optional::of),
                        own.map(Optional::of),
                        Stream.of(Optional.<String>empty()),
                        others.map(Optional::of))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private String label(Optional<String> name) {
        return name.map(given -> known.isEmpty() || known.contains(given) ? given : "A new provider: " + given)
                .orElse("Leave out");
    }
}
