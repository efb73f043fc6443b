package app.backhaul.ui.importing;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The table's columns, each with its first values and what it is to become. */
final class ColumnList<T> extends TableView<Integer> {
    private static final int SAMPLES = 6;
    private static final int SAMPLED_ROWS = 500;

    private final ImportController<T> controller;
    private final Destination<T> destination;
    private List<ColumnChoice<T>> choices = List.of();
    private Survey<T> survey;
    /** The gravest kind of fault in each column that has one. */
    private Map<Integer, Finding.Kind> marked = Map.of();
    /** Cells follow this, as refreshing the table would close a list that the user has open. */
    private final IntegerProperty changes = new SimpleIntegerProperty();

    ColumnList(ImportController<T> controller) {
        this.controller = controller;
        this.destination = controller.destination();
        this.survey = controller.survey().get();
        setId("import-columns");
        Widgets.styled(this, Styles.DENSE);
        setFixedCellSize(38);
        TableColumn<Integer, Integer> samples = Columns.of("First values", 240, () -> {
            Label label = Columns.clipped("muted");
            return new Columns.View<>(label, column -> label.setText(samples(column)));
        });
        getColumns()
                .setAll(List.of(
                        Columns.of("In the file", 210, () -> following(this::title)),
                        samples,
                        Columns.of("Becomes", 250, () -> following(this::target)),
                        Columns.of("Read as", 190, () -> following(this::reading))));
        Columns.stretch(this, samples, 120);
        Widgets.watch(this, this::display, controller.survey(), controller.columns(), controller.preview());
    }

    private void display() {
        boolean isAnotherTable =
                !survey.equals(controller.survey().get()) || getItems().isEmpty();
        if (isAnotherTable) {
            getItems().clear();
            survey = controller.survey().get();
            choices = survey.guesses();
            getItems().setAll(IntStream.range(0, choices.size()).boxed().toList());
            refresh();
        } else {
            choices = controller.columns().get();
        }
        mark(controller.preview().get().notices().stream()
                .map(ImportController.Notice::finding)
                .filter(finding -> finding.kind().compareTo(Finding.Kind.CHECK) < 0 && finding.column() >= 0)
                .toList());
    }

    private String samples(int column) {
        SourceTable table = survey.table();
        // A table of bids repeats each name row after row.
        Stream<String> texts =
                IntStream.range(0, Math.min(SAMPLED_ROWS, table.rows())).mapToObj(row -> table.text(row, column));
        return texts.distinct()
                .limit(SAMPLES)
                .map(text -> text.isEmpty() ? "(blank)" : text)
                .collect(Collectors.joining("  |  "));
    }

    /** Marks the columns that have a fault, and brings the first into sight. */
    private void mark(List<Finding> faults) {
        if (!faults.isEmpty()
                && faults.get(0).blocks()
                && !marked.containsKey(faults.get(0).column())) {
            scrollTo(Math.max(0, faults.get(0).column() - 1));
        }
        marked = faults.stream().collect(Collectors.toMap(Finding::column, Finding::kind, (gravest, other) -> gravest));
        changes.set(changes.get() + 1);
    }

    private Columns.View<Integer> following(Supplier<Columns.View<Integer>> views) {
        Columns.View<Integer> view = views.get();
        IntegerProperty column = new SimpleIntegerProperty(-1);
        Widgets.watch(
                view.node(),
                () -> {
                    if (column.get() >= 0 && column.get() < choices.size()) {
                        view.display().accept(column.get());
                    }
                },
                changes);
        return new Columns.View<>(view.node(), view.display().andThen(column::set));
    }

    private Columns.View<Integer> title() {
        Label label = Widgets.styled(Columns.name(), "strong");
        return new Columns.View<>(label, column -> {
            label.setText(survey.table().title(column));
            boolean inDoubt = choices.get(column).doubt() != ColumnChoice.Doubt.NONE;
            boolean faulty = marked.containsKey(column) && !inDoubt;
            label.setGraphic(
                    inDoubt || faulty ? new FontIcon(inDoubt ? Feather.HELP_CIRCLE : Feather.ALERT_TRIANGLE) : null);
            label.pseudoClassStateChanged(Styles.STATE_DANGER, faulty);
        });
    }

    private Columns.View<Integer> target() {
        IntegerProperty column = new SimpleIntegerProperty();
        Choice<T> choice = Widgets.styled(
                new Choice<>(
                        destination.targets(),
                        destination::label,
                        target -> controller.setTarget(column.get(), target)),
                Styles.SMALL);
        choice.setMaxWidth(Double.MAX_VALUE);
        return new Columns.View<>(choice, shown -> {
            column.set(shown);
            choice.setId("target-" + shown);
            choice.setAccessibleText("What " + survey.table().title(shown) + " becomes");
            choice.display(choices.get(shown).target());
        });
    }

    private Columns.View<Integer> reading() {
        IntegerProperty column = new SimpleIntegerProperty();
        Choice<Match.Scale> scale = Widgets.styled(
                new Choice<>(
                        List.of(Match.Scale.values()),
                        Match.Scale::label,
                        wanted -> controller.change(column.get(), old -> old.withScale(wanted))),
                Styles.SMALL);
        scale.setMaxWidth(Double.MAX_VALUE);
        Hyperlink words = Widgets.link(
                "",
                () -> WordsDialog.ask(
                                getScene().getWindow(),
                                survey.table().title(column.get()),
                                survey.words().get(column.get()),
                                choices.get(column.get()).words())
                        .ifPresent(numbers -> controller.change(column.get(), old -> old.withWords(numbers))));
        words.setWrapText(false);
        StackPane both = new StackPane(scale, words);
        both.setAlignment(Pos.CENTER_LEFT);
        return new Columns.View<>(both, shown -> {
            ColumnChoice<T> choice = choices.get(shown);
            boolean worded = !survey.words().get(shown).isEmpty();
            column.set(shown);
            scale.setId("scale-" + shown);
            scale.display(choice.scale());
            // A new project takes its scale from the table, unless the table has two.
            boolean hasScale = !controller.isForNewProject()
                    || choice.scale() != Match.Scale.AUTOMATIC
                    || marked.get(shown) == Finding.Kind.SCALE;
            scale.setVisible(destination.takesNumbers(choice.target()) && !worded && hasScale);
            words.setVisible(destination.takesNumbers(choice.target()) && worded);
            words.setText(
                    choice.words().isEmpty()
                            ? "Give its words numbers…"
                            : choice.words().entrySet().stream()
                                    .map(word -> word.getKey() + " " + Numbers.plain(word.getValue()))
                                    .collect(Collectors.joining(", ")));
        });
    }
}
