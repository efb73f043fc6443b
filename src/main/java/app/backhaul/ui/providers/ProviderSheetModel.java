package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.grid.GridModel;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The providers as rows of a sheet. Sorting and filtering change the view only, and rows stay put while they are edited. */
final class ProviderSheetModel implements GridModel {
    private static final double CHARACTER = 6.6;

    private final Document document;
    private final Predicate<Field> shown;
    private List<Field> fields = List.of();
    private List<Column> columns = List.of();
    private List<Integer> order = new ArrayList<>();
    private Project project = Project.blank();
    private ProviderCells cells = new ProviderCells(project);
    private String filter = "";
    private String sortKey = "";
    private boolean descending;
    private boolean editing;

    ProviderSheetModel(Document document, Predicate<Field> shown) {
        this.document = document;
        this.shown = shown;
        update();
    }

    void update() {
        project = document.project();
        cells = new ProviderCells(project);
        fields = Field.all(project).stream()
                .filter(field -> field.isName() || shown.test(field))
                .toList();
        columns = fields.stream().map(this::column).toList();
        if (!editing) {
            arrange();
        }
    }

    void filter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        arrange();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rows() {
        return order.size() + 1;
    }

    @Override
    public Look look(int row, int column) {
        if (row >= order.size()) {
            return column == 0 ? new Look("New provider…", "prompt", "", -1, false) : Look.BLANK;
        }
        return cells.look(order.get(row), fields.get(column));
    }

    @Override
    public String text(int row, int column) {
        return row >= order.size() ? "" : cells.text(project.providers().get(order.get(row)), fields.get(column));
    }

    /** Ascending, then descending, then back to the project's order. */
    @Override
    public void sortBy(int column) {
        String key = fields.get(column).key();
        boolean again = key.equals(sortKey);
        sortKey = again && descending ? "" : key;
        descending = again && !descending;
        update();
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        ProviderEdit edit =
                new ProviderEdit(project, block.size() == 1 && block.get(0).size() == 1);
        List<Integer> grown = new ArrayList<>(order);
        List<Field> targets = fields.subList(column, fields.size());
        for (List<String> texts : block.subList(edit.isHeading(block.get(0), targets) ? 1 : 0, block.size())) {
            int at = row + edit.rowsDone();
            if (at >= grown.size() && texts.stream().allMatch(String::isBlank)) {
                continue;
            }
            if (at >= grown.size()) {
                grown.add(edit.addProvider());
            }
            edit.put(grown.get(at), targets, texts);
        }
        editing = true;
        try {
            document.edit(block.size() > 1 ? "Change providers" : "Change provider", unused -> edit.result());
            order = grown;
            update();
        } finally {
            editing = false;
        }
    }

    void delete(int fromRow, int toRow) {
        Set<Integer> gone =
                new HashSet<>(order.subList(Math.min(fromRow, order.size()), Math.min(toRow + 1, order.size())));
        document.edit(
                "Delete " + Numbers.count(gone.size(), "provider"),
                p -> p.withProviders(IntStream.range(0, p.providers().size())
                        .filter(i -> !gone.contains(i))
                        .mapToObj(p.providers()::get)
                        .toList()));
    }

    private void arrange() {
        List<Provider> providers = project.providers();
        order = IntStream.range(0, providers.size())
                .filter(i -> filter.isEmpty()
                        || providers.get(i).name().toLowerCase(Locale.ROOT).contains(filter))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        fields.stream()
                .filter(field -> field.key().equals(sortKey))
                .findFirst()
                .ifPresent(field -> order.sort(comparator(field)));
    }

    private Comparator<Integer> comparator(Field field) {
        if (field.isName()) {
            Collator collator = Collator.getInstance();
            List<CollationKey> keys = project.providers().stream()
                    .map(p -> collator.getCollationKey(withPaddedNumbers(p.name())))
                    .toList();
            return Comparator.comparing(keys::get, descending ? Comparator.reverseOrder() : Comparator.naturalOrder());
        }
        // NaN sorts last, so blanks end up at the bottom either way.
        double[] values = project.providers().stream()
                .mapToDouble(p -> (descending ? -1 : 1) * cells.value(p, field))
                .toArray();
        return Comparator.comparingDouble(i -> values[i]);
    }

    /** So that "Depot 9" comes before "Depot 10". */
    private static String withPaddedNumbers(String name) {
        return Pattern.compile("\\d{1,9}")
                .matcher(name)
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    private Column column(Field field) {
        String sorted = !field.key().equals(sortKey) ? "" : descending ? " ▼" : " ▲";
        String unit = field.isDerived()
                ? (field.unit().isEmpty() ? "" : field.unit() + ", ") + "formula"
                : ProviderCells.unitOf(project, field);
        List<String> title = inTwoLines(field.name());
        int characters = field.isName()
                ? project.providers().stream()
                        .mapToInt(p -> p.name().length() + 2)
                        .max()
                        .orElse(0)
                : Stream.concat(title.stream(), Stream.of(unit + "()"))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        double width = Math.min(
                230, Math.max(field.isName() ? 140 : field.term() == null ? 66 : 84, 19 + CHARACTER * characters));
        return new Column(
                String.join("\n", title),
                (unit.isEmpty() ? "" : "(" + unit + ")") + sorted,
                width,
                !field.isName(),
                field.isYesNo() && !field.isDerived(),
                field.isDerived());
    }

    /** Broken at the space nearest its middle. */
    private static List<String> inTwoLines(String name) {
        return IntStream.range(0, name.length())
                .filter(i -> name.charAt(i) == ' ' && name.length() > 11)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                .map(i -> List.of(name.substring(0, i), name.substring(i + 1)))
                .orElse(List.of(name));
    }
}
