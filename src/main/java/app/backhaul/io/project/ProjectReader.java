package app.backhaul.io.project;

import static java.util.Objects.requireNonNullElse;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Rules;
import app.backhaul.model.Snapshot;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import app.backhaul.model.method.WeightMethod;
import app.backhaul.text.BadInputException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** From the file's records to a checked project. */
final class ProjectReader {
    private ProjectReader() {}

    static Project read(Binder.Bound file, Consumer<String> warn) {
        return Place.root(file.strangers(), warn)
                .read(
                        file.project(),
                        (at, stored) -> ProjectCheck.check(project(at, stored))
                                .withSnapshots(at.list("snapshots", stored.snapshots(), ProjectReader::snapshot)));
    }

    private static Project project(Place at, Stored.Project stored) {
        Product product =
                stored.product() == null ? null : at.object("product", stored.product(), ProjectReader::product);
        List<Criterion> criteria = at.list("criteria", stored.criteria(), CriteriaReader::criterion);
        Set<String> ids = new HashSet<>();
        criteria.forEach(criterion -> ids.add(criterion.id()));
        if (product != null) {
            product.steps().forEach(step -> ids.add(step.id()));
        }
        Project project = new Project(
                at.required("name", stored.name()),
                at.required("currency", stored.currency()),
                lots(at, stored, criteria),
                at.object("uncertainty", stored.uncertainty(), ProjectReader::uncertainty),
                stored.method() == null ? Method.DEFAULT : at.object("method", stored.method(), ProjectReader::method),
                product,
                criteria,
                requireNonNullElse(stored.unitCost(), ""),
                List.of(),
                rules(at, stored.rules()),
                List.of());
        return project.withProviders(
                at.list("providers", stored.providers(), new ProviderReader(ids, project.isTender())::provider));
    }

    private static List<Lot> lots(Place at, Stored.Project stored, List<Criterion> criteria) {
        List<Lot> lots = at.list("lots", stored.lots(), (in, lot) -> lot(in, lot, criteria));
        if (!lots.isEmpty()) {
            if (stored.returns() != null) {
                at.ignore("returns", "means nothing beside \"lots\", as each lot has its own");
            }
            return lots;
        }
        if (stored.lots() != null) {
            if (stored.returns() == null) {
                throw at.complaint("lots", "is empty. List at least one lot, or give \"returns\" in its place");
            }
            at.ignore("lots", "is empty");
        }
        return List.of(Lot.sole(at.whole("returns", stored.returns())));
    }

    private static Lot lot(Place at, Stored.Lot stored, List<Criterion> criteria) {
        String id = at.required("id", stored.id());
        if (id.equals(Lot.SOLE)) {
            throw at.complaint("id", "is empty");
        }
        return new Lot(
                id,
                at.required("name", stored.name()),
                at.whole("returns", stored.returns()),
                requireNonNullElse(stored.load(), 1.0),
                stored.weight(),
                CriteriaReader.ofLot(
                        at.within("limits", null), requireNonNullElse(stored.limits(), Map.of()), criteria),
                rules(at, stored.rules()));
    }

    private static Uncertainty uncertainty(Place at, Stored.Uncertainty stored) {
        return new Uncertainty(at.required("capacity", stored.capacity()), at.required("budget", stored.budget()));
    }

    private static Method method(Place at, Stored.Method stored) {
        Method usual = Method.DEFAULT;
        return new Method(
                at.choice(
                        "weights",
                        requireNonNullElse(stored.weights(), usual.weights().key()),
                        WeightMethod.values(),
                        WeightMethod::key),
                at.choice(
                        "goalBounds",
                        requireNonNullElse(
                                stored.goalBounds(), usual.goalBounds().key()),
                        GoalBoundRule.values(),
                        GoalBoundRule::key),
                at.count("scoreDecimals", stored.scoreDecimals()),
                requireNonNullElse(stored.priority(), usual.priority()),
                at.choice(
                        "adjust",
                        requireNonNullElse(stored.adjust(), usual.adjustment().key()),
                        Adjustment.values(),
                        Adjustment::key));
    }

    private static Rules rules(Place owner, Stored.@Nullable Rules given) {
        return given == null
                ? Rules.NONE
                : owner.object(
                        "rules",
                        given,
                        (at, stored) -> new Rules(
                                stored.maxShare(),
                                at.count("minProviders", stored.minProviders()),
                                at.count("maxProviders", stored.maxProviders()),
                                stored.minAward() == null ? null : at.whole("minAward", stored.minAward()),
                                stored.maxTotalCost()));
    }

    private static Product product(Place at, Stored.Product stored) {
        return new Product(
                requireNonNullElse(stored.name(), ""),
                at.required("weight", stored.weight()),
                requireNonNullElse(stored.weightUnit(), ""),
                at.list(
                        "steps",
                        stored.steps(),
                        (in, step) ->
                                new Product.Step(in.required("id", step.id()), in.required("name", step.name()))));
    }

    private static Snapshot snapshot(Place at, Stored.Snapshot stored) {
        String name = at.required("name", stored.name());
        Project project = at.object("project", stored.project(), (in, past) -> {
            in.ignoreIfGiven("formatVersion", past.formatVersion());
            in.ignoreIfGiven("snapshots", past.snapshots());
            return project(in, past);
        });
        try {
            return new Snapshot(name, LocalDate.parse(at.required("date", stored.date())), ProjectCheck.check(project));
        } catch (DateTimeParseException e) {
            throw at.complaint("date", "must be a date such as 2026-03-31");
        } catch (BadInputException e) {
            throw e.at("Snapshot \"" + name + "\"");
        }
    }
}
