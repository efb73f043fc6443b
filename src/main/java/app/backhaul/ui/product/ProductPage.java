package app.backhaul.ui.product;

import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.FormulaField;
import app.backhaul.ui.controls.Typing;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.lots.LotsOffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The project's name and currency, the product with its disassembly steps, and what one return costs. */
public final class ProductPage extends VBox {
    private final ProductController controller;
    private final VBox steps = new VBox(6);
    private final Map<String, EntryField> stepFields = new LinkedHashMap<>();

    public ProductPage(Workbench bench) {
        controller = new ProductController(bench);
        EntryField name = new EntryField("project-name", "Project", 420, controller::renameProject);
        EntryField currency = new EntryField("currency", "Currency code", 150, controller::setCurrency);
        FormulaField unitCost = new FormulaField("unit-cost", "Unit cost", controller.unitCost());
        EntryField product = new EntryField("product-name", "Name", 300, controller::renameProduct);
        EntryField weight = new EntryField("product-weight", "Weight", 108, controller::setWeight);
        EntryField weightUnit = new EntryField("weight-unit", "Unit of weight", 150, controller::setWeightUnit);
        Label weightAdvice = Widgets.optionalParagraph("warning-text");
        VBox form = new VBox(
                10,
                Widgets.fields(name, currency),
                Widgets.label("What one return costs", "section-heading"),
                Widgets.paragraph(
                        "The plan weighs this cost against the ranking. It can be one criterion, such as a price, or a formula over several.",
                        "muted"),
                unitCost,
                Widgets.label("The product", "section-heading"),
                Widgets.fields(product, weight, weightUnit),
                weightAdvice,
                new LotsOffer(bench),
                Widgets.label("Disassembly steps", "section-heading"),
                Widgets.paragraph(
                        "First the product as a whole, then each subassembly. Each step is a column of the provider table, for the time it takes; in a formula, [All steps] is their sum.",
                        "muted"),
                steps,
                Widgets.named(
                        "add-step",
                        Widgets.button("Add a step", Feather.PLUS, Typing.whenSettled(this, this::addStep))));
        form.setMaxWidth(900);
        form.setPadding(new Insets(0, 14, 4, 1));
        getChildren().add(Widgets.scrolling(form));
        Widgets.watch(
                this,
                () -> {
                    Project project = bench.project();
                    name.display(project.name());
                    currency.display(project.currency());
                    unitCost.displayFormula(project.unitCost());
                    product.display(controller.product().name());
                    weight.display(controller.weight());
                    weightUnit.display(controller.product().weightUnit());
                    weightAdvice.setText(controller.weightAdvice());
                    displaySteps(project.steps());
                },
                bench.document().projectProperty());
    }

    private void addStep() {
        Optional.ofNullable(stepFields.get(controller.addStep()))
                .ifPresent(field -> field.input().requestFocus());
    }

    private void displaySteps(List<Product.Step> shown) {
        if (!List.copyOf(stepFields.keySet())
                .equals(shown.stream().map(Product.Step::id).toList())) {
            stepFields.clear();
            steps.getChildren()
                    .setAll(shown.stream().map(step -> stepRow(step.id())).toList());
        }
        shown.forEach(step -> Objects.requireNonNull(stepFields.get(step.id())).display(step.name()));
    }

    private HBox stepRow(String id) {
        int place = stepFields.size();
        EntryField field = new EntryField("step-" + place, "", 300, text -> controller.renameStep(id, text));
        field.input().setAccessibleText("Name of step " + (place + 1));
        stepFields.put(id, field);
        Button up = Widgets.iconButton(
                "Move up", Feather.ARROW_UP, Typing.whenSettled(this, () -> controller.moveStepUp(id)));
        up.setDisable(place == 0);
        Button delete = Widgets.iconButton(
                "Delete this step", Feather.TRASH_2, Typing.whenSettled(this, () -> controller.deleteStep(id)));
        return new HBox(4, field, up, Widgets.named("delete-step-" + place, delete));
    }
}
