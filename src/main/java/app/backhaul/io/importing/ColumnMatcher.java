package app.backhaul.io.importing;

import app.backhaul.editing.Field;
import app.backhaul.io.table.Entry;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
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
            Term.MIN_ORDER.slot(), List.of("moq", "minimumorderquantity"));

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

    boolean knows(String heading) {
        return fields.stream().anyMatch(field -> tests.stream().anyMatch(test -> test.test(heading, field)));
    }

    /** By column. Two columns that match a field equally well both get it, for the import to complain of. */
    Map<Integer, Field> match(SourceTable table) {
        Map<Integer, Field> matches = new TreeMap<>();
        for (BiPredicate<String, Field> test : tests) {
            List<Field> free = fields.stream()
                    .filter(field -> !matches.containsValue(field))
                    .toList();
            for (int column = 0; column < table.columns(); column++) {
                String heading = table.heading(column);
                List<Field> fitting = matches.containsKey(column)
                        ? List.of()
                        : free.stream()
                                .filter(field -> test.test(heading, field))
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
            nameColumn(table, matches.keySet()).ifPresent(column -> matches.put(column, Field.NAME));
        }
        return matches;
    }

    /** The column most like a list of names: all different, worded, and headed as such. */
    static Optional<Integer> nameColumn(SourceTable table, Set<Integer> taken) {
        ToDoubleFunction<Integer> likeness =
                column -> 4.0 * table.cells(column).map(Entry::text).distinct().count() / Math.max(1, table.rows())
                        + (table.isNumeric(column) ? 0 : 2)
                        + (Headings.namesProviders(table.heading(column)) ? 2.5 : 0)
                        + (column == 0 ? 1 : 0);
        return IntStream.range(0, table.columns())
                .boxed()
                .filter(column -> !taken.contains(column))
                .map(column -> Map.entry(column, likeness.applyAsDouble(column)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private boolean same(String a, String b) {
        return !key(a).isEmpty() && key(a).equals(key(b));
    }

    private String key(String text) {
        return keys.computeIfAbsent(text, Words::key);
    }
}
