package app.backhaul.ui.ranking;

import app.backhaul.charts.BarCharts;
import app.backhaul.charts.Palette;
import app.backhaul.charts.ScoreScale;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.ChartPane;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** Each provider's rank and score, with a bar of what each criterion adds, or the reason why it has none. */
final class ScoresView extends VBox {
    private static final int MOST_IN_KEY = 20;

    private final RankingController controller;
    private final Label sentence = Widgets.paragraph("", "lead");
    private final TableView<Standing> table = Widgets.named("scores", Widgets.styled(new TableView<>(), Styles.DENSE));
    private final FlowPane key = new FlowPane(14, 4);
    private final TableColumn<Standing, Standing> bars = Columns.of("", 300, this::bar);
    private final ChartPane picture;
    private ScoreScale scale = ScoreScale.of(List.of());

    ScoresView(Workbench bench, RankingController controller) {
        super(10);
        this.controller = controller;
        picture = new ChartPane(bench, "Scores");

        table.getColumns()
                .setAll(List.of(
                        Columns.number("Rank", 58, s -> s.isRanked() ? Numbers.whole(s.rank()) : "–"),
                        Columns.of("Provider", 200, () -> {
                            Label name = Columns.name();
                            return new Columns.View<>(name, s -> {
                                name.setText(s.name());
                                name.setGraphic(Widgets.dot(s.provider().id().number()));
                            });
                        }),
                        Columns.number("Score", 84, s -> s.isRanked() ? Numbers.score(s.score()) : ""),
                        bars));
        Columns.stretch(table, bars, 200);
        table.setFixedCellSize(34);
        table.setPlaceholder(Widgets.link("Add providers, and they are ranked here", () -> bench.show(Page.PROVIDERS)));
        getChildren().addAll(Widgets.row(sentence, Widgets.spacer(), picture.menuButton()), Widgets.grown(table), key);
        Widgets.watch(this, this::display, bench.results().ranked(), bench.chosenLot());
    }

    private void display() {
        Ranking ranking = controller.ranking();
        sentence.setText(controller.headline());
        scale = ScoreScale.of(ranking.ranked());
        bars.setText(
                "What each criterion adds" + (scale.shortens(scale.worst()) ? " (bars with a gap are shortened)" : ""));
        table.getItems().setAll(ranking.inOrder());
        picture.display(theme -> BarCharts.scores(ranking, theme));
        picture.menuButton().setDisable(ranking.ranked().isEmpty());
        List<Integer> scored = ranking.scored();
        key.getChildren()
                .setAll(IntStream.range(0, Math.min(MOST_IN_KEY, scored.size()))
                        .mapToObj(place -> {
                            Label label = Widgets.label(
                                    ranking.functions()
                                            .get(scored.get(place))
                                            .criterion()
                                            .name(),
                                    "caption");
                            label.setGraphic(new Rectangle(10, 10, Widgets.colour(Palette.criterion(place))));
                            label.setMaxWidth(240);
                            label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
                            return label;
                        })
                        .toList());
    }

    private Columns.View<Standing> bar() {
        Meter meter = new Meter(16);
        Label reason = Columns.clipped("muted");
        Region gap = Widgets.styled(new Region(), "bar-gap");
        gap.translateXProperty()
                .bind(meter.widthProperty().multiply(ScoreScale.TO_SCALE).subtract(8));
        StackPane both = new StackPane(meter, gap, reason);
        both.setAlignment(Pos.CENTER_LEFT);
        return new Columns.View<>(both, standing -> {
            Ranking ranking = controller.ranking();
            // A row may still be on its way out while the ranking is already the next one.
            boolean drawn = standing.isRanked()
                    && ranking.standing(standing.provider().id())
                            .filter(standing::equals)
                            .isPresent();
            reason.setText(StandingWords.verdict(standing));
            meter.setVisible(drawn);
            gap.setVisible(drawn && scale.shortens(standing.score()));
            if (drawn) {
                double length = scale.length(standing.score());
                List<Integer> scored = ranking.scored();
                meter.display(IntStream.range(0, scored.size())
                        .mapToObj(place -> {
                            double adds = ranking.contribution(standing, scored.get(place));
                            return new Meter.Part(
                                    adds / standing.score() * length,
                                    Widgets.colour(Palette.criterion(place)),
                                    adds == 0
                                            ? ""
                                            : ranking.functions()
                                                            .get(scored.get(place))
                                                            .criterion()
                                                            .name() + " adds " + Numbers.score(adds));
                        })
                        .toList());
            }
        });
    }
}
