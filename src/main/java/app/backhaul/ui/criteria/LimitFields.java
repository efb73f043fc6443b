package app.backhaul.ui.criteria;

import app.backhaul.charts.ClassFunctionChart;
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
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A number field for each limit, in the order of the thumbs; a criterion with two sides has a row for each. */
final class LimitFields extends VBox {
    private record Owner(String criterion, Preference preference) {}

    private final LimitsController limits;
    private final Map<LimitPosition, EntryField> fields = new LinkedHashMap<>();
    private @Nullable Owner owner;

    LimitFields(LimitsController limits) {
        super(6);
        this.limits = limits;
        setPadding(new Insets(0, ClassFunctionChart.RIGHT_MARGIN, 0, ClassFunctionChart.LEFT_MARGIN));
    }

    void display(Criterion criterion) {
        Owner shown = new Owner(criterion.id(), criterion.preference());
        if (!shown.equals(owner)) {
            owner = shown;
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
            String caption = isTarget ? "Target" : Grade.past(position.index()).label() + reach;
            EntryField field = new EntryField(
                    "limit-" + side.key() + "-" + position.index(),
                    caption,
                    100,
                    text -> limits.type(criterion.id(), position, text));
            // The longest caption stands at one end; with two rows, both ends are wide so that the fields line up.
            boolean wide = position.index() == Limits.COUNT - 1
                    || (position.index() == 0 && criterion.preference().sides().size() == 2);
            field.setPrefWidth(wide ? 150 : 110);
            field.caption().setGraphic(Widgets.swatch(Grade.past(position.index())));
            field.input().focusedProperty().addListener((property, was, focused) -> {
                if (focused) {
                    limits.touched().set(Optional.of(position));
                }
            });
            fields.put(position, field);
            row.getChildren().add(Widgets.grown(field));
        }
        return row;
    }
}
