package app.backhaul.ui.product;

import app.backhaul.editing.Deletion;
import app.backhaul.editing.Typed;
import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.Numbers;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.FormulaField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The project's name and currency, the product with its disassembly steps, and what one return costs. */
public final class ProductPage extends VBox {
    private static final Product NO_PRODUCT = new Product("", 0, "kg", List.of());

    private final Workbench bench;
    private final VBox steps = new VBox(6);
    private final Map<String, EntryField> stepFields = new LinkedHashMap<>();

    public ProductPage(Workbench bench) {
        this.bench = bench;
        Document document = bench.document();
        EntryField name = new EntryField(
                "project-name",
                "Project",
                420,
                text -> document.edit("Rename project", p -> p.withName(Entries.name(text))));
        EntryField currency = new EntryField(
                "currency",
                "Currency code",
                150,
                text -> document.edit("Change currency", p -> p.withCurrency(text.toUpperCase(Locale.ROOT))));
        FormulaField unitCost = new FormulaField(
                "unit-cost", "Unit cost", document, Project::withUnitCost, (project, figures) -> figures.unitCost());
        EntryField product = new EntryField(
                "product-name",
                "Name",
                300,
                text -> edit("Rename product", p -> new Product(text, p.weight(), p.weightUnit(), p.steps())));
        EntryField weight = new EntryField(
                "product-weight",
                "Weight",
                108,
                text -> edit(
                        "Change weight", p -> new Product(p.name(), Typed.number(text), p.weightUnit(), p.steps())));
        EntryField weightUnit = new EntryField(
                "weight-unit",
                "Unit of weight",
                150,
                text -> edit("Change unit", p -> new Product(p.name(), p.weight(), text, p.steps())));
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
                Widgets.label("Disassembly steps", "section-heading"),
                Widgets.paragraph(
                        "First the product as a whole, then each subassembly. Each step is a column of the provider table, for the time it takes; in a formula, [All steps] is their sum.",
                        "muted"),
                steps,
                Widgets.named("add-step", Widgets.button("Add a step", Feather.PLUS, this::addStep)));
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
                    product.display(product().name());
                    weight.display(
                            project.product() == null
                                    ? ""
                                    : Numbers.plain(product().weight()));
                    weightUnit.display(product().weightUnit());
                    displaySteps(project.steps());
                },
                document.projectProperty());
    }

    private Product product() {
        return Objects.requireNonNullElse(bench.project().product(), NO_PRODUCT);
    }

    private void edit(String label, UnaryOperator<Product> change) {
        bench.document().edit(label, project -> project.withProduct(change.apply(product())));
    }

    private void addStep() {
        List<Product.Step> present = product().steps();
        String name = Names.freshName(
                present.isEmpty() ? "Root" : "Subassembly " + present.size(),
                present.stream().map(Product.Step::name).collect(Collectors.toSet()));
        Product.Step step = new Product.Step(Names.freshId(bench.project(), name), name);
        bench.edit(
                "Add step",
                project -> project.withProduct(product()
                        .withSteps(
                                Stream.concat(present.stream(), Stream.of(step)).toList())));
        Optional.ofNullable(stepFields.get(step.id()))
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
        EntryField field = new EntryField(
                "step-" + place,
                "",
                300,
                text -> edit(
                        "Rename step",
                        p -> p.withSteps(p.steps().stream()
                                .map(step -> step.id().equals(id) ? new Product.Step(id, Entries.name(text)) : step)
                                .toList())));
        field.input().setAccessibleText("Name of step " + (place + 1));
        stepFields.put(id, field);
        Button up = Widgets.iconButton("Move up", Feather.ARROW_UP, () -> {
            List<Product.Step> moved = new ArrayList<>(product().steps());
            Collections.swap(moved, place, place - 1);
            edit("Move step", p -> p.withSteps(moved));
        });
        up.setDisable(place == 0);
        return new HBox(
                4,
                field,
                up,
                Widgets.named(
                        "delete-step-" + place,
                        Widgets.iconButton(
                                "Delete this step",
                                Feather.TRASH_2,
                                () -> bench.edit(
                                        "Delete step",
                                        project -> Deletion.ofValue(
                                                project,
                                                id,
                                                project.steps().get(place).name())))));
    }
}
