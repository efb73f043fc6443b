package app.backhaul.ui.importing;

import app.backhaul.io.importing.Match;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private final Destination<T> destination;
    private final Runnable changed;
    private List<ColumnChoice<T>> choices = new ArrayList<>();
    private Survey<T> survey;
    private List<Integer> marked = List.of();
    /** Cells follow this, as refreshing the table would close a list that the user has open. */
    private final IntegerProperty changes = new SimpleIntegerProperty();

    ColumnList(Destination<T> destination, Survey<T> first, Runnable changed) {
        this.destination = destination;
        this.survey = first;
        this.changed = changed;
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
                        Columns.of("Becomes", 250, this::target),
                        Columns.of("Read as", 190, () -> following(this::reading))));
        Columns.stretch(this, samples, 120);
    }

    List<ColumnChoice<T>> choices() {
        return List.copyOf(choices);
    }

    void display(Survey<T> shown) {
        getItems().clear();
        survey = shown;
        choices = new ArrayList<>(shown.guesses());
        getItems().setAll(IntStream.range(0, choices.size()).boxed().toList());
        refresh();
    }

    private String samples(int column) {
        return IntStream.range(0, Math.min(SAMPLES, survey.table().rows()))
                .mapToObj(row -> survey.table().text(row, column))
                .map(text -> text.isEmpty() ? "(blank)" : text)
                .collect(Collectors.joining("  |  "));
    }

    /** Marks the columns that have a fault, and brings the first into sight. */
    void mark(List<Integer> faulty) {
        if (!faulty.isEmpty() && !marked.contains(faulty.get(0))) {
            scrollTo(Math.max(0, faulty.get(0) - 1));
        }
        marked = faulty;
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
            label.setGraphic(marked.contains(column) ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
            label.pseudoClassStateChanged(Styles.STATE_DANGER, marked.contains(column));
        });
    }

    private Columns.View<Integer> target() {
        IntegerProperty column = new SimpleIntegerProperty();
        Choice<T> choice = Widgets.styled(
                new Choice<>(
                        destination.targets(),
                        destination::label,
                        target -> change(column.get(), old -> new ColumnChoice<>(target, old.scale(), old.words()))),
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
                        wanted -> change(column.get(), old -> new ColumnChoice<>(old.target(), wanted, old.words()))),
                Styles.SMALL);
        scale.setMaxWidth(Double.MAX_VALUE);
        Hyperlink words = Widgets.link(
                "",
                () -> WordsDialog.ask(
                                getScene().getWindow(),
                                survey.table().title(column.get()),
                                survey.words().get(column.get()),
                                choices.get(column.get()).words())
                        .ifPresent(numbers ->
                                change(column.get(), old -> new ColumnChoice<>(old.target(), old.scale(), numbers))));
        words.setWrapText(false);
        StackPane both = new StackPane(scale, words);
        both.setAlignment(Pos.CENTER_LEFT);
        return new Columns.View<>(both, shown -> {
            ColumnChoice<T> choice = choices.get(shown);
            boolean worded = !survey.words().get(shown).isEmpty();
            column.set(shown);
            scale.setId("scale-" + shown);
            scale.display(choice.scale());
            scale.setVisible(destination.takesNumbers(choice.target()) && !worded && destination.project() != null);
            words.setVisible(destination.takesNumbers(choice.target()) && worded);
            words.setText(
                    choice.words().isEmpty()
                            ? "Give its words numbers…"
                            : choice.words().entrySet().stream()
                                    .map(word -> word.getKey() + " " + Numbers.plain(word.getValue()))
                                    .collect(Collectors.joining(", ")));
        });
    }

    private void change(int column, UnaryOperator<ColumnChoice<T>> change) {
        choices.set(column, change.apply(choices.get(column)));
        changes.set(changes.get() + 1);
        changed.run();
    }
}
