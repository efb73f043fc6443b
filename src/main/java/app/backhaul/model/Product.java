package app.backhaul.model;

import java.util.List;

/** The returned product, and the steps that take it apart: the root, then each subassembly. */
public record Product(String name, double weight, String weightUnit, List<Step> steps) {
    /** The ids by which formulas know the product's weight and the sum of its steps. */
    public static final String WEIGHT = "weight";

    public static final String STEP_TOTAL = "stepTotal";

    public record Step(String id, String name) {}

    public Product {
        steps = List.copyOf(steps);
    }

    public Product withSteps(List<Step> steps) {
        return new Product(name, weight, weightUnit, steps);
    }
}
