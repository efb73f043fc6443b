package app.backhaul.io.project;

import app.backhaul.io.JsonWriter;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.Method;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From a project to the file's JSON, with the keys always in the same order. */
final class ProjectWriter {
    private ProjectWriter() {}

    static byte[] write(Project project) {
        return JsonWriter.document(json -> {
            Method method = project.method();
            boolean steered = method.priority() != Method.EVEN_PRIORITY
                    || method.adjustment() != Adjustment.REBALANCE
                    || project.rules().minAward() != null
                    || project.rules().maxTotalCost() != null;
            json.number("formatVersion", steered ? 2 : 1);
            project(json, project);
            if (!project.snapshots().isEmpty()) {
                json.list("snapshots", project.snapshots(), snapshot -> {
                    json.text("name", snapshot.name());
                    json.text("date", snapshot.date().toString());
                    json.object("project", () -> project(json, snapshot.project()));
                });
            }
        });
    }

    private static void project(JsonWriter json, Project project) {
        json.text("name", project.name());
        json.text("currency", project.currency());
        json.number("returns", project.returns());
        uncertainty(
                json, project.uncertainty().capacity(), project.uncertainty().budget());
        json.object("method", () -> {
            json.text("weights", project.method().weights().key());
            json.text("goalBounds", project.method().goalBounds().key());
            json.number("scoreDecimals", project.method().scoreDecimals());
            json.number(
                    "priority",
                    project.method().priority() == Method.EVEN_PRIORITY
                            ? null
                            : project.method().priority());
            json.text(
                    "adjust",
                    project.method().adjustment() == Adjustment.REBALANCE
                            ? null
                            : project.method().adjustment().key());
        });
        Product product = project.product();
        if (product != null) {
            json.object("product", () -> product(json, product));
        }
        json.list("criteria", project.criteria(), criterion -> criterion(json, criterion));
        json.text("unitCost", project.unitCost());
        List<String> ids = Stream.concat(
                        project.steps().stream().map(Product.Step::id),
                        project.criteria().stream().map(Criterion::id))
                .toList();
        json.list("providers", project.providers(), provider -> provider(json, provider, ids));
        if (!project.rules().equals(Rules.NONE)) {
            json.object("rules", () -> {
                json.number("maxShare", project.rules().maxShare());
                json.number("minProviders", project.rules().minProviders());
                json.number("maxProviders", project.rules().maxProviders());
                json.number("maxTotalCost", project.rules().maxTotalCost());
                json.number("minAward", project.rules().minAward());
            });
        }
    }

    private static void uncertainty(JsonWriter json, @Nullable Double capacity, @Nullable Double budget) {
        if (capacity != null || budget != null) {
            json.object("uncertainty", () -> {
                json.number("capacity", capacity);
                json.number("budget", budget);
            });
        }
    }

    private static void product(JsonWriter json, Product product) {
        json.text("name", product.name());
        json.number("weight", product.weight());
        json.text("weightUnit", product.weightUnit());
        json.list("steps", product.steps(), step -> {
            json.text("id", step.id());
            json.text("name", step.name());
        });
    }

    private static void criterion(JsonWriter json, Criterion criterion) {
        json.text("id", criterion.id());
        json.text("name", criterion.name());
        json.text("unit", criterion.unit());
        json.text("preference", criterion.preference().key());
        criterion
                .preference()
                .sides()
                .forEach(side -> json.numbers(side.key(), criterion.limits(side).values()));
        json.number("min", criterion.min());
        json.number("max", criterion.max());
        json.text("formula", criterion.formula());
    }

    private static void provider(JsonWriter json, Provider provider, List<String> ids) {
        json.text("name", provider.name());
        for (Term term : Term.values()) {
            if (term.kind() != Term.Kind.FRACTION) {
                json.number(term.key(), provider.term(term));
            }
        }
        uncertainty(json, provider.term(Term.CAPACITY_UNCERTAINTY), provider.term(Term.BUDGET_UNCERTAINTY));
        if (provider.excluded()) {
            json.flag("excluded", true);
        }
        json.object(
                "values",
                () -> ids.forEach(id -> json.number(id, provider.values().get(id))));
        if (!provider.unreadable().isEmpty()) {
            json.object("unreadable", () -> new TreeMap<>(provider.unreadable()).forEach(json::text));
        }
    }
}
