package app.backhaul.ui.quotes;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.GridModel;
import app.backhaul.ui.grid.Selection;
import app.backhaul.ui.providers.FieldCells;
import app.backhaul.ui.providers.FieldColumns;
import app.backhaul.ui.providers.ProviderOrder;
import app.backhaul.ui.results.ChosenLot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The quotes as a sheet with a row for each provider: one figure in all lots, or all figures in the chosen lot. */
final class QuotesController implements GridModel {
    private final Workbench bench;
    private Project project = Project.blank();
    private Map<ProviderId, Provider> providers = Map.of();
    private QuoteCells cells = new QuoteCells(project);
    private List<Slot> slots = List.of();
    private List<Column> columns = List.of();
    private List<ProviderId> rows = List.of();
    private ProviderOrder order = ProviderOrder.AS_ENTERED;
    private String figureKey = "";
    private boolean isMatrix;
    private boolean editing;

    QuotesController(Workbench bench) {
        this.bench = bench;
        bench.document().openings().addListener((property, old, count) -> {
            figureKey = "";
            order = ProviderOrder.AS_ENTERED;
            update();
        });
        update();
    }

    /** Catches up with the document and the chosen lot. */
    void update() {
        project = bench.project();
        providers = project.providers().stream().collect(Collectors.toMap(Provider::id, p -> p));
        cells = new QuoteCells(project);
        isMatrix = ChosenLot.isOverview(project, ChosenLot.scope(bench));
        Field figure = figure();
        figureKey = figure.key();
        slots = isMatrix
                ? project.lots().stream().map(lot -> new Slot(lot, figure)).toList()
                : figures().stream()
                        .map(field -> new Slot(bench.lotOrFirst(), field))
                        .toList();
        columns = Stream.concat(
                        Stream.of(FieldColumns.of(project, Field.NAME, order.arrow(Field.NAME))),
                        slots.stream().map(this::column))
                .toList();
        if (!editing) {
            Map<Field, Slot> sortable = slots.stream().collect(Collectors.toMap(this::heading, slot -> slot));
            rows = order.arrange(
                    project.providers(),
                    Stream.concat(Stream.of(Field.NAME), sortable.keySet().stream())
                            .toList(),
                    (provider, heading) -> cells.value(provider, Objects.requireNonNull(sortable.get(heading))));
        }
    }

    /** Whether it shows one figure in all lots. */
    boolean isMatrix() {
        return isMatrix;
    }

    /** All that a quote has, with the unit cost after what it is worked out from. */
    List<Field> figures() {
        List<Field> fields = new ArrayList<>(Field.ofQuote(project));
        if (!project.unitCost().isBlank()
                && project.criterion(project.unitCost().strip()).isEmpty()) {
            fields.add((int) fields.stream().filter(Field::isValue).count(), Slot.UNIT_COST);
        }
        return fields;
    }

    /** Until one is chosen, a price, and of those the first that is quoted lot by lot. */
    Field figure() {
        List<Field> figures = figures();
        return figures.stream()
                .filter(field -> field.key().equals(figureKey))
                .findFirst()
                .orElseGet(() -> {
                    List<String> prices = new Formulas(project).unitCostIds();
                    return Collections.min(
                            figures,
                            Comparator.comparing((Field field) -> !prices.contains(field.key()))
                                    .thenComparing(field -> project.providers().stream()
                                            .flatMap(provider -> provider.quotes().values().stream())
                                            .noneMatch(quote -> quote.values().containsKey(field.key()))));
                });
    }

    /** With its unit. */
    String name(Field figure) {
        String unit =
                figure.equals(Slot.UNIT_COST) ? project.currency() + ", formula" : FieldColumns.unit(project, figure);
        return FieldColumns.title(figure) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    void chooseFigure(Field figure) {
        figureKey = figure.key();
        update();
    }

    void filter(String text) {
        order = order.filteredBy(text);
        update();
    }

    /** Brings the cell into the sheet, and returns its column. The other pages stay on all lots if they are. */
    int reveal(Place.Cell cell) {
        if (isMatrix && figures().stream().anyMatch(field -> field.key().equals(cell.field()))) {
            figureKey = cell.field();
        } else if (ChosenLot.hasSeveral(project)) {
            bench.chooseLot(Optional.of(cell.lot()));
        }
        update();
        return 1
                + slots.stream()
                        .map(slot -> slot.lot().id().equals(cell.lot())
                                && slot.field().key().equals(cell.field()))
                        .toList()
                        .indexOf(true);
    }

    /** Empty in the blank last row. */
    Optional<QuoteId> quoteAt(int row, int column) {
        return row < rows.size()
                ? Optional.of(new QuoteId(
                        rows.get(row), slots.get(Math.max(0, column - 1)).lot().id()))
                : Optional.empty();
    }

    /** A provider's name stands for its whole row. A bid that is withdrawn takes its figures with it. */
    void setBidding(Selection chosen, boolean bids) {
        Set<ProviderId> who = rows.stream()
                .skip(chosen.top())
                .limit(chosen.bottom() - chosen.top() + 1L)
                .collect(Collectors.toSet());
        List<Lot> lots = (chosen.right() == 0 ? slots : slots.subList(Math.max(0, chosen.left() - 1), chosen.right()))
                .stream().map(Slot::lot).distinct().toList();
        long changes = who.stream()
                .flatMap(id -> project.provider(id).stream())
                .flatMap(provider -> lots.stream().filter(lot -> (provider.quote(lot.id()) == null) == bids))
                .count();
        bench.editAndSay(
                bids ? "Add bids" : "Withdraw bids",
                (bids ? "Added " : "Withdrew ") + Numbers.count(changes, "bid"),
                before -> before.withEachProvider(provider -> {
                    Provider changed = provider;
                    for (Lot lot : who.contains(provider.id()) ? lots : List.<Lot>of()) {
                        changed = bids
                                ? changed.withChangedQuote(lot.id(), quote -> quote)
                                : changed.withQuote(lot.id(), null);
                    }
                    return changed;
                }));
        update();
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
        return column == 0 ? FieldCells.name(provider, "") : cells.look(provider, slots.get(column - 1));
    }

    /** A quote with price breaks, or by its name a provider with rebates. */
    @Override
    public boolean isFlagged(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        if (provider == null) {
            return false;
        }
        Quote quote = provider.quote(slots.get(Math.max(0, column - 1)).lot().id());
        boolean hasBreaks = quote != null && !quote.breaks().isEmpty();
        return column == 0 ? !provider.rebates().isEmpty() || (hasBreaks && !isMatrix) : hasBreaks && isMatrix;
    }

    @Override
    public String text(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        return provider == null ? "" : column == 0 ? provider.name() : cells.entry(provider, slots.get(column - 1));
    }

    @Override
    public String copied(int row, int column) {
        Provider provider = providers.get(rowKey(row));
        return provider == null || column == 0 ? text(row, column) : cells.text(provider, slots.get(column - 1));
    }

    @Override
    public void sortBy(int column) {
        order = order.sortedBy(column == 0 ? Field.NAME : heading(slots.get(column - 1)));
        update();
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        boolean isOneCell = block.size() == 1 && block.get(0).size() == 1;
        if (isOneCell && column == 0 && row < rows.size()) {
            throw new BadInputException("Providers are renamed and deleted on the Providers page. Press Esc.");
        }
        Set<ProviderId> known = providers.keySet();
        editing = true;
        try {
            bench.document()
                    .edit(
                            isOneCell ? (column == 0 ? "Add provider" : "Change quote") : "Change quotes",
                            before -> new QuoteBlock(before, slots, this::headings)
                                    .put(rows.subList(row, rows.size()), column, block));
            rows = Stream.concat(
                            rows.stream(),
                            bench.project().providers().stream()
                                    .map(Provider::id)
                                    .filter(id -> !known.contains(id)))
                    .toList();
            update();
        } finally {
            editing = false;
        }
    }

    /** What its column is headed and sorted by. */
    private Field heading(Slot slot) {
        return isMatrix ? new Field("@lot " + slot.lot().id(), slot.lot().name(), "", null, null, null) : slot.field();
    }

    private Stream<String> headings(Slot slot) {
        Field heading = heading(slot);
        return Stream.of(heading.name(), heading.heading(), FieldColumns.title(heading), name(heading));
    }

    private Column column(Slot slot) {
        String arrow = order.arrow(heading(slot));
        Column own = FieldColumns.of(project, slot.field(), arrow);
        if (!isMatrix) {
            return slot.field().equals(Slot.UNIT_COST)
                    ? new Column(own.title(), "(" + project.currency() + ")" + arrow, 76, true, false, true)
                    : own;
        }
        Column ofLot = FieldColumns.of(project, heading(slot), arrow);
        return new Column(
                ofLot.title(),
                arrow,
                Math.max(88, Math.min(170, ofLot.width())),
                true,
                own.isCheck(),
                slot.isWorkedOut());
    }
}
