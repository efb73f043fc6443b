package app.backhaul.ui.results;

import app.backhaul.model.Lot;
import app.backhaul.ui.controls.Picker;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** Picks all lots or one, for every page at once. It is there only while the project has several. */
public final class LotChoice extends StackPane {
    private record Option(Optional<String> lot, String name) {}

    private static final double ROOM_FOR_BOTH = 720;
    private static final Option ALL = new Option(Optional.empty(), "All lots");

    public LotChoice(Workbench bench) {
        Picker<Option> picker =
                Widgets.named("lot-choice", new Picker<>(Option::name, option -> bench.chooseLot(option.lot())));
        picker.setAccessibleText("Lot");
        picker.setPrefWidth(170);
        picker.setMaxWidth(170);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().add(picker);
        Widgets.watch(
                this,
                () -> {
                    Widgets.show(this, ChosenLot.hasSeveral(bench.project()));

                    picker.display(
                            Stream.concat(
                                            Stream.of(ALL),
                                            bench.project().lots().stream().map(LotChoice::option))
                                    .toList(),
                            bench.lot().map(LotChoice::option).orElse(ALL));
                },
                bench.document().projectProperty(),
                bench.chosenLot());
    }

    /** The tabs, with the choice at the end of their row, or above it in a narrow window. */
    public static Node beside(Tabs tabs, Workbench bench) {
        LotChoice choice = Widgets.styled(new LotChoice(bench), "beside-tabs");
        StackPane both = new StackPane(tabs, choice);
        tabs.paddingProperty()
                .bind(Bindings.when(choice.visibleProperty()
                                .and(both.widthProperty().lessThan(ROOM_FOR_BOTH)))
                        .then(new Insets(30, 0, 0, 0))
                        .otherwise(Insets.EMPTY));
        both.setAlignment(Pos.TOP_RIGHT);
        both.setMinSize(0, 0);
        tabs.setMinSize(0, 0);
        return Widgets.grown(both);
    }

    private static Option option(Lot lot) {
        return new Option(Optional.of(lot.id()), lot.name());
    }
}
