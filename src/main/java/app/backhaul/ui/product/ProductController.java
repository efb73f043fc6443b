package app.backhaul.ui.product;

import app.backhaul.editing.Deletion;
import app.backhaul.editing.Typed;
import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.FormulaController;
import app.backhaul.ui.document.MissingInput;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.Workbench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edits of the Product page. Those that take typed text throw {@link BadInputException} to refuse it. */
final class ProductController {
    private static final Product NO_PRODUCT = new Product("", 0, "kg", List.of());

    private final Workbench bench;

    ProductController(Workbench bench) {
        this.bench = bench;
    }

    Product product() {
        return Objects.requireNonNullElse(bench.project().product(), NO_PRODUCT);
    }

    /** Blank until one is given. */
    String weight() {
        return product().weight() == 0 ? "" : Numbers.plain(product().weight());
    }

    /** Empty unless a formula is going without the weight. */
    String weightAdvice() {
        return MissingInput.lacksWeight(bench.project())
                ? "Enter the weight: a formula uses it, and counts it as 0 until you do."
                : "";
    }

    FormulaController unitCost() {
        return new FormulaController(bench.document(), Project::withUnitCost, (project, figures) -> figures.unitCost());
    }

    void renameProject(String text) {
        bench.document().edit("Rename project", project -> project.withName(Entries.name(text)));
    }

    void setCurrency(String text) {
        bench.document().edit("Change currency", project -> project.withCurrency(text.toUpperCase(Locale.ROOT)));
    }

    void renameProduct(String text) {
        edit("Rename product", p -> new Product(text, p.weight(), p.weightUnit(), p.steps()));
    }

    void setWeight(String text) {
        edit(
                "Change weight",
                p -> new Product(
                        p.name(),
                        text.isEmpty() ? 0 : Typed.number(Words.withoutUnit(text, p.weightUnit())),
                        p.weightUnit(),
                        p.steps()));
    }

    void setWeightUnit(String text) {
        edit("Change unit", p -> new Product(p.name(), p.weight(), text, p.steps()));
    }

    /** Returns its id. */
    String addStep() {
        List<Product.Step> present = product().steps();
        String name = Names.freshName(
                present.isEmpty() ? Starter.WHOLE_PRODUCT : "Subassembly " + present.size(),
                present.stream().map(Product.Step::name).collect(Collectors.toSet()));
        Product.Step step = new Product.Step(Names.freshId(bench.project(), name), name);
        bench.edit(
                "Add step",
                project -> project.withProduct(product()
                        .withSteps(
                                Stream.concat(present.stream(), Stream.of(step)).toList())));
        return step.id();
    }

    void renameStep(String id, String text) {
        edit(
                "Rename step",
                p -> p.withSteps(p.steps().stream()
                        .map(step -> step.id().equals(id) ? new Product.Step(id, Entries.name(text)) : step)
                        .toList()));
    }

    void moveStepUp(String id) {
        List<Product.Step> steps = new ArrayList<>(product().steps());
        int place = step(id).map(steps::indexOf).orElse(0);
        if (place > 0) {
            Collections.swap(steps, place, place - 1);
            edit("Move step", p -> p.withSteps(steps));
        }
    }

    void deleteStep(String id) {
        step(id).ifPresent(step -> bench.edit("Delete step", project -> Deletion.ofValue(project, id, step.name())));
    }

    private Optional<Product.Step> step(String id) {
        return product().steps().stream().filter(step -> step.id().equals(id)).findFirst();
    }

    private void edit(String label, UnaryOperator<Product> change) {
        bench.document().edit(label, project -> project.withProduct(change.apply(product())));
    }
}
