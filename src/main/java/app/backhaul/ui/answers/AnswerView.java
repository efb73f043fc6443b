package app.backhaul.ui.answers;

import app.backhaul.analysis.Job;
import app.backhaul.charts.ChartTheme;
import app.backhaul.report.Section;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Background;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows one answer, worked out in the background: its sentence, then its chart or table, with progress and Stop. */
public final class AnswerView extends VBox {
    private final Background background;
    private final Label sentence = Widgets.named("answer", Widgets.paragraph("", "lead"));
    private final ChartPane chart;
    private final ResultTable table = new ResultTable();
    private final ToggleButton asTable = new ToggleButton("Table", new FontIcon(Feather.LIST));
    private final StackPane body = Widgets.grown(new StackPane());
    private final HBox controls;
    private final HBox stopped;
    private final Supplier<Function<Job, Section>> question;
    private Section section = Section.note("", "");

    /** {@code question} runs on the JavaFX thread and takes what it needs from the window; what it returns runs off it. */
    public AnswerView(Workbench bench, String title, Supplier<Function<Job, Section>> question, Node... choices) {
        super(10);
        this.question = question;
        background = bench.background();
        chart = new ChartPane(bench, title);
        ProgressBar progress = Widgets.styled(new ProgressBar(), Styles.SMALL);
        progress.progressProperty()
                .bind(Bindings.when(background.slow())
                        .then(background.progress())
                        .otherwise(0));
        stopped = Widgets.row(
                Widgets.label("Stopped: what is shown is out of date or incomplete.", "muted"),
                Widgets.link("Work it out", this::ask));
        HBox working = Widgets.row(Widgets.label("Working it out…", "muted"), progress, Widgets.link("Stop", () -> {
            background.stop();
            Widgets.show(stopped, true);
        }));
        controls = Widgets.row(choices);
        controls.getChildren().addAll(Widgets.spacer(), asTable, chart.menuButton());
        asTable.setMinWidth(USE_PREF_SIZE);
        asTable.setOnAction(event -> display(section));
        getChildren().addAll(sentence, controls, body, working, stopped);
        Stream.of(working, stopped, asTable, chart.menuButton()).forEach(node -> Widgets.show(node, false));
        background.slow().addListener((property, was, slow) -> {
            Widgets.show(working, slow);
            sentence.setOpacity(slow ? 0.5 : 1);
            body.setOpacity(slow ? 0.6 : 1);
        });
        sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                background.stop();
            }
        });
    }

    /** Asks again whenever one of these changes. */
    public AnswerView following(ObservableValue<?>... sources) {
        Widgets.watch(this, this::ask, sources);
        return this;
    }

    public ChartPane chart() {
        return chart;
    }

    public void ask() {
        Widgets.show(stopped, false);
        background.run(question.get(), this::display);
    }

    /** From a worker thread: shows an answer that is still filling in, unless it comes so fast that this would flicker. */
    public void displayPartial(Supplier<Section> partial) {
        Platform.runLater(() -> {
            if (background.slow().get()) {
                display(partial.get());
            }
        });
    }

    private void display(Section shown) {
        section = shown;
        sentence.setText(shown.sentence());
        Function<ChartTheme, JFreeChart> builder = shown.chart();
        Widgets.show(asTable, builder != null);
        Widgets.show(chart.menuButton(), builder != null);
        Widgets.show(controls, builder != null || controls.getChildren().size() > 3);
        List<Node> content = List.of();
        if (builder != null && !asTable.isSelected()) {
            chart.display(builder);
            content = List.of(chart);
        } else if (!shown.table().rows().isEmpty()) {
            table.display(shown.table());
            content = List.of(table);
        }
        if (!body.getChildren().equals(content)) {
            body.getChildren().setAll(content);
        }
    }
}
