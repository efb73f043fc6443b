package app.backhaul.io.importing;

import app.backhaul.arithmetic.Grid;
import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Currencies;
import app.backhaul.text.Numbers;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a whole project from a table: its columns become criteria, with limits suggested from the values. */
public final class ProjectFromTable {
    private static final long RETURNS_WITHOUT_CAPACITIES = 1000;
    private static final double SHARE_OF_CAPACITY = 0.6;
    private static final int MOST_NAMED = 20;

    private ProjectFromTable() {}

    /** {@code words} has, by column, the numbers that its words stand for. The number of returns is a first guess. */
    public static ProviderImport of(
            SourceTable table, List<Role> roles, Map<Integer, Map<String, Double>> words, ImportOptions options) {
        Project project = Project.blank()
                .withName(table.book().name().replaceFirst("\\.\\w+$", ""))
                .withCurrency(currency(table));
        Map<Integer, Match> matches = new TreeMap<>();
        Map<String, Role> roleOf = new HashMap<>();
        List<Finding> findings = new ArrayList<>();
        long criteria = roles.stream()
                .filter(role -> role != Role.NAME && role != Role.LEFT_OUT && role.term() == null)
                .count();
        if (criteria > Ceilings.CRITERIA) {
            return new ProviderImport(
                    project,
                    "",
                    List.of(new Finding(
                            Finding.Kind.LAYOUT,
                            "That would make " + Numbers.whole(criteria) + " criteria, and the limit is "
                                    + Ceilings.CRITERIA + ". Leave some out, or check which way the providers run.")));
        }
        for (int column = 0; column < roles.size(); column++) {
            Role role = roles.get(column);
            Term term = role.term();
            Field field = role == Role.NAME ? Field.NAME : term != null ? Field.of(term) : null;
            if (field == null && role != Role.LEFT_OUT) {
                Criterion criterion = criterion(project, table, column, role);
                project = project.withCriteria(Stream.concat(project.criteria().stream(), Stream.of(criterion))
                        .toList());
                roleOf.put(criterion.id(), role);
                field = Field.of(criterion);
            }
            if (field != null) {
                matches.put(column, new Match(field, Match.Scale.AUTOMATIC, words.getOrDefault(column, Map.of())));
            }
        }
        String cost = project.criteria().stream()
                .map(Criterion::id)
                .filter(id -> roleOf.get(id) == Role.COST)
                .collect(Collectors.joining(" + "));
        ProviderImport read =
                ProviderImport.of(project.withUnitCost(cost.isEmpty() ? "0" : cost), table, matches, options);
        findings.addAll(read.findings());
        String unsure = IntStream.range(0, roles.size())
                .filter(c -> roles.get(c) == Role.LARGER && !Headings.isMeasure(table.heading(c)))
                .limit(MOST_NAMED)
                .mapToObj(table::title)
                .collect(Collectors.joining(", "));
        if (!unsure.isEmpty()) {
            findings.add(
                    0,
                    new Finding(
                            Finding.Kind.NOTE,
                            "Check that larger is better for " + unsure + ": the headings do not say."));
        }
        if (cost.isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.NOTE, "No column is the unit cost, so the plan will go by the ranking alone."));
        }
        if (!roles.contains(Role.CAPACITY)) {
            findings.add(new Finding(
                    Finding.Kind.NOTE, "No column is the capacity, so any one provider may get all the returns."));
        }
        Project filled = read.project();
        Project judged = filled.withCriteria(filled.criteria().stream()
                .map(c -> judged(filled, c, Objects.requireNonNull(roleOf.get(c.id()))))
                .toList());
        return new ProviderImport(
                judged.withReturns(suggestedReturns(judged)),
                Numbers.count(judged.providers().size(), "provider") + ", with " + Numbers.whole(criteria)
                        + (criteria == 1 ? " criterion." : " criteria."),
                findings);
    }

    private static Criterion criterion(Project project, SourceTable table, int column, Role role) {
        String heading = table.title(column);
        String name = Names.freshName(
                Headings.name(heading),
                project.criteria().stream().map(Criterion::name).collect(Collectors.toSet()));
        Optional<WrittenNumber> sample =
                table.cells(column).map(Entry::number).filter(Objects::nonNull).findFirst();
        String unit = role == Role.REQUIRED
                ? Criterion.YES_NO
                : sample.filter(WrittenNumber::percent).isPresent()
                        ? "%"
                        : !Headings.unit(heading).isEmpty()
                                ? Headings.unit(heading)
                                : sample.map(WrittenNumber::currency).orElse("");
        return Criterion.unscored(Names.freshId(project, name), name, unit);
    }

    private static Criterion judged(Project project, Criterion criterion, Role role) {
        Preference preference = switch (role) {
            case COST, SMALLER -> Preference.SMALLER;
            case LARGER -> Preference.LARGER;
            case REQUIRED -> Preference.REQUIREMENT;
            default -> Preference.NONE;
        };
        return LimitSuggestion.suggest(
                criterion,
                preference,
                project.providers().stream()
                        .mapToDouble(provider -> provider.values().getOrDefault(criterion.id(), Double.NaN))
                        .toArray());
    }

    private static long suggestedReturns(Project project) {
        double capacity = SHARE_OF_CAPACITY
                * project.providers().stream()
                        .mapToDouble(provider -> provider.termOr(Term.CAPACITY, 0))
                        .sum();
        return capacity < 1
                ? RETURNS_WITHOUT_CAPACITIES
                : Math.min(Ceilings.RETURNS, Math.round(Grid.of(capacity, 10).snap(capacity)));
    }

    /** The one that the table's signs point to, else the user's own. */
    private static String currency(SourceTable table) {
        Map<String, String> codes = Map.of("€", "EUR", "£", "GBP", "₹", "INR", "R$", "BRL", "zł", "PLN");

        String local = Numbers.localCurrency();
        return IntStream.range(0, table.columns())
                .boxed()
                .flatMap(column -> Stream.concat(
                        Stream.of(Headings.unit(table.heading(column)).replaceFirst("/.*", "")),
                        table.cells(column)
                                .limit(1)
                                .map(Entry::number)
                                .filter(Objects::nonNull)
                                .map(WrittenNumber::currency)))
                .map(sign -> sign.equals("$")
                                && !Currency.getInstance(local)
                                        .getSymbol(Numbers.locale())
                                        .equals("$")
                        ? "USD"
                        : codes.getOrDefault(sign, sign))
                .filter(sign -> Currencies.codes(sign).contains(sign))
                .findFirst()
                .orElse(local);
    }
}
