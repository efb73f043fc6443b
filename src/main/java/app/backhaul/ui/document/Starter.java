package app.backhaul.ui.document;

import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Currency;
import java.util.List;
import java.util.Objects;

/** The projects that one can begin from without a file. */
public enum Starter {
    TEMPLATE("Reverse-logistics template", "The six usual criteria and a cost formula. Add your providers."),
    BLANK("Blank project", "Your own criteria, from nothing."),
    REALISTIC("Laptop returns", "12 providers and 8 criteria. The data is made up."),
    PUBLISHED("The published example", "Three providers, from Ilgin (2022)."),
    TENDER("Electronics tender", "Six lots, with price breaks and rebates. The data is made up.");

    /** In the order in which they are offered. */
    public static final List<Starter> SAMPLES = List.of(REALISTIC, TENDER, PUBLISHED);

    /** The name of the first step of taking a product apart. */
    public static final String WHOLE_PRODUCT = "Whole product";

    private final String label;
    private final String description;

    Starter(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public Project load() {
        Project blank = Project.blank().withCurrency(Numbers.localCurrency());
        return switch (this) {
            case BLANK -> blank;
            case REALISTIC -> sample("laptop-returns");
            case PUBLISHED -> sample("published-example");
            case TENDER -> sample("electronics-tender");
            case TEMPLATE -> {
                Project example = PUBLISHED.load();
                Product product = Objects.requireNonNull(example.product());

                String sign = Currency.getInstance(blank.currency()).getSymbol(Numbers.locale());
                yield blank.withProduct(new Product("Returned product", 0, product.weightUnit(), product.steps()))
                        .withCriteria(example.criteria().stream()
                                .map(c -> c.withUnit(c.unit().replace("$", sign)))
                                .toList())
                        .withUnitCost(example.unitCost());
            }
        };
    }

    private static Project sample(String name) {
        try (InputStream in = Objects.requireNonNull(
                Starter.class.getResourceAsStream("/app/backhaul/samples/" + name + ProjectFile.EXTENSION))) {
            return ProjectFile.parse(in.readAllBytes(), name).project();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
