package app.backhaul.ui.criteria;

import app.backhaul.model.Lot;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.LotChoice;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** Chooses all lots or one, and says whose limits are shown. It is there only while the project has several lots. */
final class LotBar extends HBox {
    LotBar(CriteriaController criteria) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        Workbench bench = criteria.bench();
        LimitScope scope = criteria.scope();
        Label sentence = Widgets.named("limit-scope", Columns.clipped("muted"));
        Hyperlink giveUp = Widgets.named(
                "share-limits",
                Widgets.link(
                        "Use the shared limits",
                        Typing.whenSettled(this, () -> criteria.get().ifPresent(scope::giveUp))));
        giveUp.setMinWidth(USE_PREF_SIZE);
        MenuButton toLots =
                Widgets.named("own-limits", Widgets.styled(new MenuButton("Show"), Styles.FLAT, Styles.SMALL));
        toLots.setMinWidth(USE_PREF_SIZE);
        toLots.setAccessibleText("Show a lot that has limits of its own");
        LotChoice choice = new LotChoice(bench);
        choice.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(choice, sentence, giveUp, toLots);
        Widgets.watch(
                this,
                () -> criteria.get().ifPresent(criterion -> {
                    Widgets.show(this, ChosenLot.hasSeveral(bench.project()));
                    sentence.setText(scope.sentence(criterion));
                    Widgets.show(giveUp, scope.canGiveUp(criterion));
                    List<Lot> own = scope.isOverview() ? scope.withOwnLimits(criterion) : List.of();
                    Widgets.show(toLots, !own.isEmpty());
                    if (!own.equals(toLots.getUserData())) {
                        toLots.setUserData(own);
                        toLots.getItems()
                                .setAll(own.stream()
                                        .map(lot ->
                                                Widgets.item(lot.name(), () -> bench.chooseLot(Optional.of(lot.id()))))
                                        .toList());
                    }
                }),
                bench.document().projectProperty(),
                bench.chosenCriterion(),
                bench.chosenLot());
    }
}
