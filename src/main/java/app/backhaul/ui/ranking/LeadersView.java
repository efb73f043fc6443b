package app.backhaul.ui.ranking;

import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** The first three of every lot. A click on a lot shows its whole ranking. */
final class LeadersView extends VBox {
    private static final List<String> PLACES = List.of("First", "Second", "Third");

    LeadersView(Workbench bench, RankingController controller) {
        super(10);
        Label sentence = Widgets.named("leaders-headline", Widgets.paragraph("", "lead"));
        TableView<Ranking> table = Widgets.named("leaders", Widgets.styled(new TableView<>(), Styles.DENSE, "leaders"));
        table.setFixedCellSize(42);
        table.getColumns().add(Columns.of("Lot", 150, LeadersView::lot));
        IntStream.range(0, PLACES.size())
                .forEach(place -> table.getColumns().add(Columns.of(PLACES.get(place), 150, () -> place(place))));
        table.widthProperty()
                .addListener((property, old, width) -> table.getColumns()
                        .forEach(column -> column.setPrefWidth(
                                (width.doubleValue() - 16) / table.getColumns().size())));
        table.setRowFactory(unused -> {
            TableRow<Ranking> row = new TableRow<>();
            row.setOnMouseClicked(
                    event -> Optional.ofNullable(row.getItem()).ifPresent(ranking -> controller.open(ranking.lot())));
            return row;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                table.getSelectionModel().getSelectedItems().stream()
                        .findFirst()
                        .ifPresent(ranking -> controller.open(ranking.lot()));
            }
        });
        getChildren()
                .addAll(
                        sentence,
                        Widgets.grown(table),
                        Widgets.paragraph(
                                "Providers are ranked within each lot, and a lower score is better. The plan also weighs cost, so the first may get no work. Click a lot for its whole ranking.",
                                "caption"));
        Widgets.watch(
                this,
                () -> {
                    sentence.setText(controller.headline());
                    table.getItems().setAll(controller.lots());
                },
                bench.results().ranked());
    }

    private static Columns.View<Ranking> lot() {
        Label name = Widgets.styled(Columns.name(), "strong");
        Label count = Columns.clipped("caption");
        return new Columns.View<>(Widgets.styled(new VBox(name, count), "two-lines"), ranking -> {
            name.setText(ranking.lot().name());
            count.setText(Numbers.whole(ranking.ranked().size()) + " of "
                    + Numbers.count(ranking.standings().size(), "quote") + " ranked");
        });
    }

    private static Columns.View<Ranking> place(int place) {
        Label name = Columns.name();
        Label score = Columns.clipped("caption");
        return new Columns.View<>(Widgets.styled(new VBox(name, score), "two-lines"), ranking -> {
            Optional<Standing> standing = ranking.ranked().stream().skip(place).findFirst();
            name.setText(standing.map(Standing::name).orElse(place == 0 ? "Nobody" : ""));
            name.setGraphic(
                    standing.map(s -> Widgets.dot(s.provider().id().number())).orElse(null));
            score.setText(standing.map(s -> "Score " + Numbers.score(s.score()) + (s.rank() <= place ? ", a tie" : "")
                            + (s.isExcluded() ? ", excluded" : ""))
                    .orElse(""));
        });
    }
}
