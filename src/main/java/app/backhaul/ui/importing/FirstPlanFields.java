package app.backhaul.ui.importing;

import app.backhaul.io.starting.FirstPlan;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks what a new project needs and its table does not say. The returns start empty, so that none are invented. */
final class FirstPlanFields extends VBox {
    private static final class Field extends EntryField {
        Field(String id, String caption, String prompt, Consumer<String> commit) {
            super(id, caption, 156, commit);
            input().setPromptText(prompt);
        }

        boolean isRefused() {
            return input().getPseudoClassStates().contains(Styles.STATE_DANGER);
        }

        void demand(String cause) {
            complain(cause);
        }
    }

    private final ImportController<?> controller;
    private final Field returns;
    private final Field stretch;
    private final CheckBox smallestAward = Widgets.named("import-smallest-award", new CheckBox());

    FirstPlanFields(ImportController<?> controller) {
        super(8);
        this.controller = controller;
        returns = new Field("import-returns", "Returns to hand out", "How many?", controller::typeReturns);
        stretch = new Field("import-stretch", "Stretch above capacity, %", "None", controller::typeStretch);
        stretch.input().setTooltip(new Tooltip("How far a provider may go above its stated capacity and budget"));
        smallestAward.setOnAction(event -> controller.setSmallestAward(smallestAward.isSelected()));
        Field name = new Field("import-name", "Project's name, for reports and letters", "", controller::typeName);
        name.setPrefWidth(240);
        Widgets.watch(this, () -> name.display(controller.name().get()), controller.name());
        getChildren().addAll(name, new HBox(12, returns, stretch), smallestAward);
        Widgets.watch(this, () -> display(controller.plan().get()), controller.plan(), controller.columns());
    }

    @Override
    public void requestFocus() {
        (controller.needsReturns() ? returns : stretch).input().requestFocus();
    }

    /** Whether both fields are in order. If not, it says so beside the first that is not, and goes there. */
    boolean demandAnswers() {
        if (controller.lacksReturns() && !returns.isRefused()) {
            returns.demand("Enter how many there are.");
        }
        Optional<Field> refused = Stream.of(returns, stretch)
                .filter(field -> field.isVisible() && field.isRefused())
                .findFirst();
        refused.ifPresent(field -> field.input().requestFocus());
        return refused.isEmpty();
    }

    private void display(FirstPlan plan) {
        Widgets.show(returns, controller.needsReturns());
        Widgets.show(stretch, controller.canStretch());
        Widgets.show(smallestAward, controller.needsReturns());
        returns.display(plan.returns() == 0 ? "" : Numbers.whole(plan.returns()));
        stretch.display(plan.stretch() == 0 ? "" : Entries.percent(plan.stretch()));
        smallestAward.setSelected(plan.withSmallestAward());
        smallestAward.setText(
                plan.smallestAward() == 0
                        ? "No award under 1 % of the returns"
                        : "No award under " + Numbers.count(plan.smallestAward(), "return"));
    }
}
