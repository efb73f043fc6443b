package app.backhaul.ui.importing;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.ui.importing.ImportController.Offer;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;

/** The answers that one click can give to a finding. */
final class Offers {
    private Offers() {}

    static <T> List<Offer> to(Finding finding, ImportController<T> controller) {
        Destination<T> destination = controller.destination();
        ReadOnlyObjectProperty<List<ColumnChoice<T>>> columns = controller.columns();
        if (finding.kind() == Finding.Kind.WHICH_WAY) {
            return List.of(
                    new Offer("In rows", () -> controller.source().chooseWay(false)),
                    new Offer("In columns", () -> controller.source().chooseWay(true)));
        }
        if (finding.kind() == Finding.Kind.WHICH_SHAPE) {
            int column = finding.column();
            return List.of(
                    new Offer(
                            "Yes",
                            () -> controller.setTarget(
                                    column, columns.get().get(column).target())),
                    new Offer("No", () -> controller.setTarget(column, destination.leftOut())));
        }
        if (!finding.readings().isEmpty()) {
            return finding.readings().stream()
                    .map(reading ->
                            new Offer(reading.label(), () -> controller.changeOptions(old -> old.with(reading))))
                    .toList();
        }
        return destination.answers(finding, controller.table(), columns.get()).stream()
                .map(answer -> new Offer(
                        answer.label(),
                        () -> controller.setColumns(answer.change().apply(columns.get()))))
                .toList();
    }
}
