package app.backhaul.ui.criteria;

import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A number field for each limit, in the order of the thumbs; a criterion with two sides has a row for each. */
final class LimitFields extends VBox {
    private final ChosenCriterion chosen;
    private final Consumer<LimitPosition> entered;
    private final Map<LimitPosition, EntryField> fields = new LinkedHashMap<>();
    private String owner = "";

    LimitFields(ChosenCriterion chosen, Consumer<LimitPosition> entered) {
        super(6);
        this.chosen = chosen;
        this.entered = entered;
        setPadding(new Insets(0, ClassFunctionChart.RIGHT_MARGIN, 0, ClassFunctionChart.LEFT_MARGIN));
    }

    void display(Criterion criterion) {
        if (!owner.equals(criterion.id() + criterion.preference())) {
            owner = criterion.id() + criterion.preference();
            fields.clear();
            getChildren()
                    .setAll(criterion.preference().sides().stream()
                            .map(side -> row(criterion, side))
                            .toList());
        }
        fields.forEach((position, field) -> field.display(Numbers.plain(criterion.limit(position))));
    }

    private HBox row(Criterion criterion, Side side) {
        HBox row = new HBox(8);
        for (int i = 0; i < Limits.COUNT; i++) {
            LimitPosition position = new LimitPosition(side, side == Side.UPPER ? i : Limits.COUNT - 1 - i);
            boolean isTarget = criterion.preference() == Preference.VALUE && position.index() == 0;
            String reach = side == Side.UPPER ? " to" : " from";
            String caption = isTarget
                    ? "Target"
                    : (position.index() == Limits.COUNT - 1
                                    ? "Acceptable"
                                    : Grade.past(position.index()).label())
                            + reach;
            EntryField field = new EntryField(
                    "limit-" + side.key() + "-" + position.index(),
                    caption,
                    100,
                    text -> set(criterion.id(), position, text));
            field.caption().setGraphic(Widgets.swatch(Grade.past(position.index())));
            field.input().focusedProperty().addListener((property, was, focused) -> {
                if (focused) {
                    entered.accept(position);
                }
            });
            fields.put(position, field);
            row.getChildren().add(Widgets.grown(field));
        }
        return row;
    }

    private void set(String id, LimitPosition position, String text) {
        chosen.edit("Move limit", criterion -> {
            // A field that is being taken off the page must not write to the criterion that follows it.
            if (!criterion.id().equals(id) || !criterion.preference().has(position.side())) {
                return criterion;
            }
            return criterion.withLimitPushing(position, Typed.measure(Field.of(criterion), text));
        });
    }
}
