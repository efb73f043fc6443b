package app.backhaul.io.starting;

import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.io.bids.BidImport;
import app.backhaul.io.bids.layout.Parts;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Numbers;
import app.backhaul.text.WordScale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a whole project from a table: its columns become criteria, with limits suggested from the values. */
public final class ProjectFromTable {
    static final String UNIT_PRICE = "Unit price";

    /** Lots whose usual prices differ by more than this factor cannot be judged by one set of limits. */
    private static final double UNLIKE = 2;

    private ProjectFromTable() {}

    public static ProviderImport of(
            SourceTable table, List<ColumnChoice<Role>> columns, ImportOptions options, FirstPlan plan) {
        List<Role> roles = columns.stream().map(ColumnChoice::target).toList();
        long criteria = roles.stream().filter(Role::isCriterion).count();
        if (criteria > Ceilings.CRITERIA) {
            return refusal("That would make " + Numbers.whole(criteria) + " criteria, and the limit is "
                    + Ceilings.CRITERIA + ". Leave some out, or check which way the providers run.");
        }
        if (roles.stream().allMatch(role -> role == Role.NAME || role == Role.LEFT_OUT || role.part() != null)) {
            return refusal("No column has figures to compare the providers by, such as a price or a lead time.");
        }
        List<Finding> findings = new ArrayList<>(Doubts.of(table, columns));
        Project project = Project.blank()
                .withName(
                        table.name().equals(table.book().name())
                                ? table.name().replaceFirst("(?<=.)\\.\\w+$", "")
                                : "Bids")
                .withCurrency(ProjectCurrency.of(table, roles, findings));
        Map<Integer, Match> matches = new TreeMap<>();
        Map<String, Role> roleOf = new HashMap<>();
        Map<String, String> scales = new HashMap<>();
        List<String> costs = new ArrayList<>();
        for (int column = 0; column < roles.size(); column++) {
            Role role = roles.get(column);
            Field field = role.field();
            if (role.isCriterion()) {
                Criterion criterion = criterion(project, table, column, role);
                project = project.withCriteria(Stream.concat(project.criteria().stream(), Stream.of(criterion))
                        .toList());
                roleOf.put(criterion.id(), role);
                WordScale.of(columns.get(column).words())
                        .filter(scale -> criterion.unit().isEmpty())
                        .ifPresent(scale -> scales.put(criterion.id(), scale.unit()));
                field = Field.of(criterion);
                if (role == Role.COST) {
                    boolean byWeight = isByWeight(table, columns, column);
                    costs.add(criterion.id() + (byWeight ? " * " + Product.WEIGHT : ""));
                    if (byWeight) {
                        project = project.withProduct(new Product(
                                "Returns", 0, Headings.unit(table.heading(roles.indexOf(Role.WEIGHT))), List.of()));
                        findings.add(new Finding(
                                Finding.Kind.ASSUMED, table.title(column) + " is multiplied by each lot's weight."));
                    }
                }
            }
            if (field != null) {
                matches.put(
                        column,
                        new Match(
                                field,
                                columns.get(column).scale(),
                                columns.get(column).words()));
            }
        }
        String cost = String.join(" + ", costs);
        ProviderImport read = BidImport.of(project.withUnitCost(cost.isEmpty() ? "0" : cost), table, matches, options);
        findings.addAll(read.findings());
        Project filled = read.project();
        if (filled.providers().isEmpty() && findings.stream().noneMatch(Finding::blocks)) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "The table has headings, but no providers under them."));
        }
        Project judged = filled.withCriteria(filled.criteria().stream()
                .map(c -> judged(filled, c, Objects.requireNonNull(roleOf.get(c.id()))))
                .map(c -> c.withUnit(scales.getOrDefault(c.id(), c.unit())))
                .toList());
        ProviderImport.noteIncomplete(
                        judged,
                        judged.criteria().stream()
                                .filter(c -> c.preference() != Preference.NONE)
                                .map(Field::of)
                                .toList())
                .ifPresent(findings::add);
        for (Criterion criterion : judged.criteria()) {
            judged = roleOf.get(criterion.id()) == Role.COST ? withLotLimits(judged, criterion, findings) : judged;
        }
        boolean byPriceAlone =
                judged.criteria().stream().allMatch(c -> !c.preference().isScored() || roleOf.get(c.id()) == Role.COST);
        if (byPriceAlone && hasCostsBeyondItsPrices(judged)) {
            judged = judged.withMethod(judged.method().withPriority(0));
            findings.add(new Finding(Finding.Kind.NOTE, "Only prices are compared, so the plan starts at Cheapest."));
        }
        Project made = plan.applyTo(judged, findings);
        findings.sort(Comparator.comparing(Finding::kind));
        return new ProviderImport(
                made,
                BidImport.contents(made) + ", with " + Numbers.whole(criteria)
                        + (criteria == 1 ? " criterion." : " criteria."),
                List.copyOf(findings));
    }

    private static ProviderImport refusal(String reason) {
        return new ProviderImport(Project.blank(), "", List.of(new Finding(Finding.Kind.LAYOUT, reason)));
    }

    private static Criterion criterion(Project project, SourceTable table, int column, Role role) {
        String heading =
                role == Role.COST && Parts.isFirstBreak(table.heading(column)) ? UNIT_PRICE : table.title(column);
        String name = Names.freshName(
                Headings.name(heading),
                project.criteria().stream().map(Criterion::name).collect(Collectors.toSet()));
        Content content = Content.of(table, column);
        String unit = Stream.of(
                        role.isYesNo() ? Criterion.YES_NO : "",
                        content.isPercent() ? "%" : "",
                        Headings.unit(heading),
                        content.unit(),
                        content.currency())
                .filter(candidate -> !candidate.isEmpty())
                .findFirst()
                .orElse("");
        return Criterion.unscored(Names.freshId(project, name), name, unit);
    }

    private static Criterion judged(Project project, Criterion criterion, Role role) {
        return LimitSuggestion.suggest(
                criterion,
                role.preference(),
                project.lots().stream()
                        .flatMapToDouble(lot -> values(project, lot, criterion))
                        .toArray());
    }

    /** A fridge costs more to collect than a phone, and is no worse a bid for that. */
    private static Project withLotLimits(Project project, Criterion price, List<Finding> findings) {
        DoubleSummaryStatistics usual = project.lots().stream()
                .flatMapToDouble(lot -> values(project, lot, price).average().stream())
                .summaryStatistics();
        if (project.lots().size() < 2 || usual.getMax() <= UNLIKE * usual.getMin() || usual.getCount() < 2) {
            return project;
        }
        findings.add(new Finding(
                Finding.Kind.NOTE,
                "Each lot has limits of its own for " + price.name() + ", as prices differ widely between lots."));
        return project.withEachLot(lot -> values(project, lot, price).findAny().isEmpty()
                ? lot
                : lot.withLimits(
                        price.id(),
                        LotLimits.of(LimitSuggestion.suggest(
                                price,
                                price.preference(),
                                values(project, lot, price).toArray()))));
    }

    private static DoubleStream values(Project project, Lot lot, Criterion criterion) {
        return project.providers().stream()
                .flatMap(provider -> Stream.ofNullable(provider.quote(lot.id()))
                        .flatMap(quote -> Stream.ofNullable(provider.value(quote, criterion.id()))))
                .mapToDouble(Double::doubleValue);
    }

    /** Whether a price is for the very unit in which the table gives its lots' weights. */
    static boolean isByWeight(SourceTable table, List<ColumnChoice<Role>> columns, int price) {
        int weight = columns.stream().map(ColumnChoice::target).toList().indexOf(Role.WEIGHT);
        String unit = weight < 0 ? "" : Headings.plain(Headings.unit(table.heading(weight)));
        return !unit.isEmpty() && Headings.plain(table.heading(price)).endsWith(" " + unit);
    }

    /** The ranking then misses part of the cost, and a plan that weighed it would pay more for nothing. */
    private static boolean hasCostsBeyondItsPrices(Project project) {
        return project.isTender()
                || project.providers().stream()
                        .anyMatch(p -> p.term(Term.FIXED_COST) != null
                                || !p.rebates().isEmpty()
                                || !p.soleQuote().breaks().isEmpty());
    }
}
