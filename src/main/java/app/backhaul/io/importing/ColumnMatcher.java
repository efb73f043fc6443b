package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Matches a table's headings to a project's fields. It forgives spelling, and guesses nothing from part of a name. */
final class ColumnMatcher {
    private static final Map<String, List<String>> ALIASES = Map.of(
            Field.NAME.key(),
                    List.of(
                            "providers",
                            "supplier",
                            "suppliers",
                            "vendor",
                            "name",
                            "company",
                            "carrier",
                            "partner",
                            "3prlp",
                            "3prlps",
                            "providername",
                            "suppliername",
                            "vendorname",
                            "companyname",
                            "anbieter",
                            "lieferant",
                            "fournisseur",
                            "proveedor",
                            "fornecedor"),
            Term.CAPACITY.slot(),
                    List.of(
                            "maxcapacity",
                            "statedcapacity",
                            "supplycapacity",
                            "kapazitat",
                            "capacite",
                            "capacidad",
                            "capacidade"),
            Term.BUDGET.slot(), List.of("allocatedbudget", "statedbudget", "presupuesto", "orcamento"),
            Term.MIN_ORDER.slot(), List.of("moq", "minimumorderquantity"),
            QuoteTerm.CURRENT.slot(),
                    List.of(
                            "today",
                            "volumetoday",
                            "todaysreturns",
                            "todaysvolume",
                            "currentreturns",
                            "currentvolume",
                            "currentquantity"),
            QuoteTerm.CURRENT_UNIT_COST.slot(),
                    List.of(
                            "pricetoday",
                            "todaysprice",
                            "todaysunitcost",
                            "currentprice",
                            "currentunitprice",
                            "currentunitcost"));

    private final List<Field> fields;
    /** From the surest kind of match to the loosest. */
    private final List<BiPredicate<String, Field>> tests = List.of(
            (heading, field) -> heading.equals(Words.tidy(field.heading())),
            (heading, field) -> same(heading, field.heading()) || same(heading, field.name()),
            (heading, field) -> same(Headings.name(heading), field.name()),
            (heading, field) -> same(Headings.name(heading), field.key())
                    || ALIASES.getOrDefault(field.key(), List.of()).contains(key(Headings.name(heading))));

    private final Map<String, String> keys = new HashMap<>();

    ColumnMatcher(Project project) {
        fields = Field.entered(project);
    }

    /** How many of the table's headings, all different, the project has a field for. */
    long known(SourceTable table) {
        return IntStream.range(0, table.columns())
                .filter(column -> fields.stream()
                        .anyMatch(field -> tests.stream().anyMatch(test -> fits(test, table, column, field))))
                .mapToObj(table::heading)
                .distinct()
                .count();
    }

    /** By column. Two columns that match a field equally well both get it, for the import to complain of. */
    Map<Integer, Field> match(SourceTable table) {
        Map<Integer, Field> matches = new TreeMap<>();
        for (BiPredicate<String, Field> test : tests) {
            List<Field> free = fields.stream()
                    .filter(field -> !matches.containsValue(field))
                    .toList();
            for (int column = 0; column < table.columns(); column++) {
                int at = column;
                List<Field> fitting = matches.containsKey(column)
                        ? List.of()
                        : free.stream()
                                .filter(field -> fits(test, table, at, field))
                                .toList();
                Optional<Field> field = fitting.stream()
                        .filter(f -> !matches.containsValue(f))
                        .findFirst()
                        .or(() -> fitting.stream().filter(f -> !f.isName()).findFirst());
                if (field.isPresent()) {
                    matches.put(column, field.get());
                }
            }
        }
        if (!matches.containsValue(Field.NAME)) {
            NameColumn.of(table, matches.keySet()).ifPresent(name -> matches.put(name.column(), Field.NAME));
        }
        return matches;
    }

    private boolean fits(BiPredicate<String, Field> test, SourceTable table, int column, Field field) {
        return test.test(table.heading(column), field)
                || table.otherHeadings(column).stream().anyMatch(heading -> test.test(heading, field));
    }

    private boolean same(String a, String b) {
        return !key(a).isEmpty() && key(a).equals(key(b));
    }

    private String key(String text) {
        return keys.computeIfAbsent(text, Words::key);
    }
}
