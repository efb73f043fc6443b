package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.editing.Steering;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.grid.GridModel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The providers as the rows of a sheet, and the edits made there. Rows stay put while they are edited. */
final class ProvidersController implements GridModel {
    private final Document document;
    private final Predicate<Field> shown;
    private Project project = Project.blank();
    private Map<ProviderId, Provider> providers = Map.of();
    private ProviderCells cells = new ProviderCells(project);
    private List<Field> fields = List.of();
    private List<Column> columns = List.of();
    private ProviderOrder order = ProviderOrder.AS_ENTERED;
    private List<ProviderId> rows = List.of();
    private boolean editing;

    ProvidersController(Document document, Predicate<Field> shown) {
        this.document = document;
        this.shown = shown;
        update();
    }

    /** Catches up with the document. */
    void update() {
        project = document.project();
        providers = project.providers().stream().collect(Collectors.toMap(Provider::id, p -> p));
        cells = new ProviderCells(project);
        fields = Field.all(project).stream()
                .filter(field -> field.isName() || shown.test(field))
                .toList();
        columns = fields.stream()
                .map(field -> FieldColumns.of(project, field, order.arrow(field)))
                .toList();
        if (!editing) {
            rows = order.arrange(project.providers(), fields, cells::value);
        }
    }

    void filter(String text) {
        order = order.filteredBy(text);
        update();
    }

    /** The first, for a field that is not shown. */
    int columnOf(String fieldKey) {
        return Math.max(0, fields.stream().map(Field::key).toList().indexOf(fieldKey));
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows.size() + 1;
    }

    @Override
    public ProviderId rowKey(int row) {
        return row < rows.size() ? rows.get(row) : ProviderId.NONE;
    }

    @Override
    public int rowOf(Object key) {
        return key.equals(ProviderId.NONE) ? rows.size() : rows.indexOf(key);
    }

    @Override
    public Look look(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        if (provider == null) {
            return column == 0 ? Look.of("New provider…", Tone.PROMPT, "") : Look.BLANK;
        }
        return cells.look(provider, fields.get(column));
    }

    /** By its name, a provider that has price breaks or rebates. */
    @Override
    public boolean isFlagged(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        return column == 0
                && provider != null
                && (!provider.rebates().isEmpty()
                        || provider.quotes().values().stream()
                                .anyMatch(quote -> !quote.breaks().isEmpty()));
    }

    @Override
    public String text(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        return provider == null ? "" : cells.text(provider, fields.get(column));
    }

    @Override
    public void sortBy(int column) {
        order = order.sortedBy(fields.get(column));
        update();
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        List<Field> targets = fields.subList(column, fields.size());
        ProviderEdit edit = new ProviderEdit(
                project, targets, block.size() == 1 && block.get(0).size() == 1);
        int at = row;
        for (List<String> texts : block.subList(edit.isHeading(block.get(0)) ? 1 : 0, block.size())) {
            if (at < rows.size()) {
                edit.change(rows.get(at++), texts);
            } else if (!texts.stream().allMatch(String::isBlank)) {
                edit.add(texts);
            }
        }
        Set<ProviderId> known = providers.keySet();
        editing = true;
        try {
            document.edit(
                    block.size() > 1 ? "Change providers" : "Change provider",
                    before -> Steering.pinned(before, edit.result()));
            rows = Stream.concat(
                            rows.stream(),
                            document.project().providers().stream()
                                    .map(Provider::id)
                                    .filter(id -> !known.contains(id)))
                    .toList();
            update();
        } finally {
            editing = false;
        }
    }

    void delete(int fromRow, int toRow) {
        Set<ProviderId> gone =
                Set.copyOf(rows.subList(Math.min(fromRow, rows.size()), Math.min(toRow + 1, rows.size())));
        document.edit(
                "Delete " + Numbers.count(gone.size(), "provider"),
                before -> before.withProviders(before.providers().stream()
                        .filter(p -> !gone.contains(p.id()))
                        .toList()));
        update();
    }
}
