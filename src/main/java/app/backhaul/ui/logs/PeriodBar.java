package app.backhaul.ui.logs;

import app.backhaul.io.logs.DateRange;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;

/** The period whose deliveries count: one by name, or from one day to another. */
final class PeriodBar extends HBox {
    private final Choice<PeriodChoice> named;
    private final EntryField from;
    private final EntryField to;

    PeriodBar(LogController controller) {
        super(10);
        named = Widgets.named(
                "log-period",
                new Choice<>(
                        List.of(),
                        PeriodChoice::label,
                        choice -> controller.changeUses(uses -> uses.withPeriod(choice.range()))));
        named.setPrefWidth(170);
        from = new EntryField("log-from", "Delivered from", 120, controller::typeFrom);
        to = new EntryField("log-to", "To", 120, controller::typeTo);
        getChildren().addAll(Widgets.captioned("Period", named), from, to);
        setMinWidth(USE_PREF_SIZE);
        Widgets.watch(this, () -> display(controller.preview().get()), controller.preview());
    }

    private void display(Preview preview) {
        DateRange period = preview.uses().period();
        Optional<DateRange> span = preview.log().span();
        List<PeriodChoice> choices =
                new ArrayList<>(span.map(PeriodChoice::within).orElse(List.of(PeriodChoice.WHOLE)));
        if (choices.stream().noneMatch(choice -> choice.range().equals(period))) {
            choices.add(new PeriodChoice("These days", period));
        }
        // Two names may mean the same days: the one that the user chose stays.
        named.display(
                choices,
                Stream.concat(Stream.ofNullable(named.getValue()), choices.stream())
                        .filter(choice -> choice.range().equals(period) && choices.contains(choice))
                        .findFirst()
                        .orElse(null));
        from.display(
                period.from().equals(LocalDate.MIN)
                        ? span.map(days -> Numbers.date(days.from())).orElse("")
                        : Numbers.date(period.from()));
        to.display(
                period.to().equals(LocalDate.MAX)
                        ? span.map(days -> Numbers.date(days.to())).orElse("")
                        : Numbers.date(period.to()));
        setDisable(span.isEmpty() && period.equals(DateRange.ALWAYS));
    }
}
