package app.backhaul.ui.lots;

import app.backhaul.editing.Lots;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.grid.Decimals;
import app.backhaul.ui.grid.GridModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The lots as the rows of a sheet, and what is typed or pasted there. */
final class LotSheet implements GridModel {
    private static final List<LotColumn> COLUMNS = List.of(LotColumn.values());

    private final Document document;
    private Project project = Project.blank();
    private List<Lot> lots = List.of();
    private List<Column> columns = List.of();
    private boolean usesWeight;
    private Decimals weights = new Decimals(0);
    private Decimals loads = new Decimals(0);

    LotSheet(Document document) {
        this.document = document;
        update();
    }

    /** Catches up with the document. */
    void update() {
        project = document.project();
        lots = project.isTender() ? project.lots() : List.of();
        columns = COLUMNS.stream().map(column -> column.in(project)).toList();
        usesWeight = Lots.usesWeight(project);
        weights = Decimals.of(lots.stream().mapToDouble(lot -> Objects.requireNonNullElse(lot.weight(), Double.NaN)));
        loads = Decimals.of(lots.stream().mapToDouble(Lot::load));
    }

    /** Of the lots in these rows. */
    List<String> ids(int fromRow, int toRow) {
        return lots.stream()
                .skip(fromRow)
                .limit(toRow - fromRow + 1L)
                .map(Lot::id)
                .toList();
    }

    int columnOf(Place.LotCell.Figure figure) {
        return COLUMNS.indexOf(
                switch (figure) {
                    case NAME -> LotColumn.NAME;
                    case RETURNS -> LotColumn.RETURNS;
                    case WEIGHT -> LotColumn.WEIGHT;
                });
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rows() {
        return lots.size() + 1;
    }

    @Override
    public String rowKey(int row) {
        return row < lots.size() ? lots.get(row).id() : Lot.SOLE;
    }

    @Override
    public int rowOf(Object key) {
        return IntStream.range(0, rows())
                .filter(row -> rowKey(row).equals(key))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Look look(int row, int column) {
        if (row >= lots.size()) {
            return column == 0 ? Look.of("New lot…", Tone.PROMPT, "") : Look.BLANK;
        }
        LotColumn kind = COLUMNS.get(column);
        String text = text(row, column);
        Product product = project.product();
        if (text.isEmpty() && kind == LotColumn.WEIGHT && product != null && product.weight() > 0) {
            return Look.of(
                    weights.text(product.weight()),
                    Tone.INHERITED,
                    "The product's weight. Type one for this lot alone.");
        }
        if (text.isEmpty() && (kind == LotColumn.RETURNS || (kind == LotColumn.WEIGHT && usesWeight))) {
            return Look.of("needed", Tone.MISSING, kind.meaning());
        }
        return Look.of(
                padded(kind, lots.get(row), text),
                Tone.PLAIN,
                kind == LotColumn.NAME && text.length() > 28 ? text : kind.meaning());
    }

    @Override
    public String text(int row, int column) {
        return row < lots.size() ? COLUMNS.get(column).text(project, lots.get(row)) : "";
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        if (column == 0 && block.size() == 1) {
            checkName(row, block.get(0));
        }
        document.edit(
                block.size() > 1 ? "Change lots" : "Change lot",
                before -> new LotBlock(column, block).into(before, row));
        update();
    }

    @Override
    public void sortBy(int column) {
        // Their order is the project's own, which the user sets by moving them.
    }

    @Override
    public boolean canSort() {
        return false;
    }

    private String padded(LotColumn kind, Lot lot, String text) {
        Double weight = lot.weight();
        return kind == LotColumn.LOAD
                ? loads.text(lot.load())
                : kind == LotColumn.WEIGHT && weight != null ? weights.text(weight) : text;
    }

    private void checkName(int row, List<String> texts) {
        String name = Words.identity(texts.get(0));
        if (name.isEmpty() && texts.size() == 1 && row < lots.size()) {
            throw new BadInputException("A lot needs a name. To remove it, use Delete.");
        }
        if (lots.stream()
                .anyMatch(lot -> !lot.id().equals(rowKey(row))
                        && Words.identity(lot.name()).equals(name))) {
            throw new BadInputException(
                    "Another lot is named \"" + texts.get(0) + "\". Type another name, or press Esc.");
        }
    }
}
