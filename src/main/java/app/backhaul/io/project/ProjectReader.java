package app.backhaul.io.project;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import app.backhaul.model.Snapshot;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.model.method.Adjustment;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.model.method.Method;
import app.backhaul.model.method.WeightMethod;
import app.backhaul.text.BadInputException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** From the file's JSON to a checked project. */
final class ProjectReader {
    private ProjectReader() {}

    static Project read(Object root, Consumer<String> warn) {
        return new JsonObject(root, "", warn).read(json -> {
            checkVersion(json);
            return ProjectCheck.check(project(json))
                    .withSnapshots(json.list("snapshots", "snapshot", ProjectReader::snapshot));
        });
    }

    private static void checkVersion(JsonObject json) {
        if (!json.has("formatVersion")) {
            throw new BadInputException("this is not a Backhaul project: \"formatVersion\" is missing.");
        }
        long version = json.whole("formatVersion");
        if (version > ProjectFile.FORMAT_VERSION) {
            throw new BadInputException(
                    "it was saved by a newer Backhaul (formatVersion " + version + "). To open it, update Backhaul.");
        }
        if (version < 1) {
            throw json.complaint("formatVersion", "must be 1 or more, not " + version);
        }
    }

    private static Project project(JsonObject json) {
        Product product = json.has("product") ? json.object("product", ProjectReader::product) : null;
        List<Criterion> criteria = json.list("criteria", "criterion", ProjectReader::criterion);
        Set<String> ids = new HashSet<>();
        criteria.forEach(criterion -> ids.add(criterion.id()));
        if (product != null) {
            product.steps().forEach(step -> ids.add(step.id()));
        }
        List<Lot> lots = json.list("lots", "lot", lot -> lot(lot, criteria));
        return new Project(
                        json.text("name"),
                        json.text("currency"),
                        lots.isEmpty() ? List.of(Lot.sole(json.whole("returns"))) : lots,
                        json.object("uncertainty", u -> new Uncertainty(u.number("capacity"), u.number("budget"))),
                        json.objectOr("method", Method.DEFAULT, ProjectReader::method),
                        product,
                        criteria,
                        json.textOr("unitCost", ""),
                        List.of(),
                        json.objectOr("rules", Rules.NONE, ProjectReader::rules),
                        List.of())
                .withProviders(
                        json.list("providers", "provider", provider -> provider(provider, ids, !lots.isEmpty())));
    }

    private static Method method(JsonObject json) {
        return new Method(
                json.has("weights")
                        ? json.choice("weights", WeightMethod.values(), WeightMethod::key)
                        : Method.DEFAULT.weights(),
                json.has("goalBounds")
                        ? json.choice("goalBounds", GoalBoundRule.values(), GoalBoundRule::key)
                        : Method.DEFAULT.goalBounds(),
                json.optionalCount("scoreDecimals"),
                Objects.requireNonNullElse(json.optionalNumber("priority"), Method.EVEN_PRIORITY),
                json.has("adjust")
                        ? json.choice("adjust", Adjustment.values(), Adjustment::key)
                        : Adjustment.REBALANCE);
    }

    private static Rules rules(JsonObject json) {
        return new Rules(
                json.optionalNumber("maxShare"),
                json.optionalCount("minProviders"),
                json.optionalCount("maxProviders"),
                json.has("minAward") ? json.whole("minAward") : null,
                json.optionalNumber("maxTotalCost"));
    }

    private static Product product(JsonObject json) {
        return new Product(
                json.textOr("name", ""),
                json.number("weight"),
                json.textOr("weightUnit", ""),
                json.list("steps", "step", step -> new Product.Step(step.text("id"), step.text("name"))));
    }

    private static Criterion criterion(JsonObject json) {
        Preference preference = json.choice("preference", Preference.values(), Preference::key);
        boolean required = preference == Preference.REQUIREMENT;
        String formula = json.textOr("formula", "");
        return new Criterion(
                json.text("id"),
                json.text("name"),
                json.textOr("unit", ""),
                preference,
                limits(json, preference, Side.UPPER),
                limits(json, preference, Side.LOWER),
                required ? json.optionalNumber("min") : null,
                required ? json.optionalNumber("max") : null,
                formula.isBlank() ? null : formula);
    }

    private static @Nullable Limits limits(JsonObject json, Preference preference, Side side) {
        return preference.has(side) ? new Limits(json.numbers(side.key(), Limits.COUNT)) : null;
    }

    private static Provider provider(JsonObject json, Set<String> ids, boolean isTender) {
        Map<Term, Double> terms = new EnumMap<>(Term.class);
        for (Term term : Term.values()) {
            if (term.kind() != Term.Kind.FRACTION && json.has(term.key())) {
                terms.put(term, json.number(term.key()));
            }
        }
        terms.putAll(json.objectOr("uncertainty", Map.of(), ProjectReader::ownUncertainty));
        return new Provider(
                        ProviderId.NONE,
                        json.text("name"),
                        json.objectOr("values", Map.of(), values -> entries(values, ids::contains, values::number)),
                        terms,
                        json.flag("excluded"),
                        json.objectOr("unreadable", Map.of(), texts -> entries(texts, key -> true, texts::text)),
                        json.list("rebates", "rebate", r -> new Rebate(r.whole("from"), r.number("discount"))),
                        isTender
                                ? json.objectOr(
                                        "quotes",
                                        Map.of(),
                                        quotes -> entries(
                                                quotes,
                                                key -> true,
                                                key -> quotes.object(key, q -> quote(q, ids, true))))
                                : Map.of())
                .withQuote(Lot.SOLE, isTender ? null : quote(json, ids, false));
    }

    private static Map<Term, Double> ownUncertainty(JsonObject json) {
        Map<Term, Double> own = new EnumMap<>(Term.class);
        own.compute(Term.CAPACITY_UNCERTAINTY, (term, none) -> json.optionalNumber("capacity"));
        own.compute(Term.BUDGET_UNCERTAINTY, (term, none) -> json.optionalNumber("budget"));
        return own;
    }

    private static <T> Map<String, T> entries(JsonObject json, Predicate<String> known, Function<String, T> value) {
        return json.keys().stream().filter(known).filter(json::has).collect(Collectors.toMap(key -> key, value));
    }

    private static Snapshot snapshot(JsonObject json) {
        String name = json.text("name");
        Project project = json.object("project", ProjectReader::project);
        try {
            return new Snapshot(name, LocalDate.parse(json.text("date")), ProjectCheck.check(project));
        } catch (DateTimeParseException e) {
            throw json.complaint("date", "must be a date such as 2026-03-31");
        } catch (BadInputException e) {
            throw e.at("Snapshot \"" + name + "\"");
        }
    }

    private static Quote quote(JsonObject json, Set<String> ids, boolean own) {
        Map<QuoteTerm, Double> terms = new EnumMap<>(QuoteTerm.class);
        (own ? List.of(QuoteTerm.values()) : QuoteTerm.TODAY)
                .forEach(term -> terms.compute(term, (key, none) -> json.optionalNumber(term.key())));
        return new Quote(
                own
                        ? json.objectOr("values", Map.of(), values -> entries(values, ids::contains, values::number))
                        : Map.of(),
                terms,
                own && json.flag("excluded"),
                json.list("breaks", "break", b -> new PriceBreak(b.whole("from"), b.number("unitCost"))),
                json.flag("incremental"),
                Map.of());
    }

    private static Lot lot(JsonObject json, List<Criterion> criteria) {
        Set<String> ids = criteria.stream().map(Criterion::id).collect(Collectors.toSet());
        return new Lot(
                json.text("id"),
                json.text("name"),
                json.whole("returns"),
                Objects.requireNonNullElse(json.optionalNumber("load"), 1.0),
                json.optionalNumber("weight"),
                json.objectOr(
                        "limits",
                        Map.of(),
                        limits -> entries(
                                limits,
                                ids::contains,
                                id -> limits.object(
                                        id,
                                        own -> new LotLimits(
                                                own.has("upper")
                                                        ? new Limits(own.numbers("upper", Limits.COUNT))
                                                        : null,
                                                own.has("lower")
                                                        ? new Limits(own.numbers("lower", Limits.COUNT))
                                                        : null,
                                                own.optionalNumber("min"),
                                                own.optionalNumber("max"))))),
                json.objectOr("rules", Rules.NONE, ProjectReader::rules));
    }
}
