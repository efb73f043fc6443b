package app.backhaul.ui.prices;

import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.grid.GridModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A quote's price breaks or a provider's rebates as a sheet. Rows stay put while they are edited, in whatever order. */
final class TierSheet implements GridModel {
    private final PricesController prices;
    private final Tiers kind;
    private final List<Column> columns;
    private List<Tiers.Tier> rows = List.of();

    TierSheet(PricesController prices, Tiers kind) {
        this.prices = prices;
        this.kind = kind;
        columns = List.of(
                new Column("From", "(returns)", 140, true, false, false),
                kind == Tiers.BREAKS
                        ? new Column("Unit cost", "(" + prices.currency() + ")", 140, true, false, false)
                        : new Column("Rebate", "(%)", 140, true, false, false));
        update();
    }

    /** Catches up with the document. */
    void update() {
        List<Tiers.Tier> present = prices.tiers(kind);
        rows = rising(rows).equals(present) ? rows : present;
    }

    void delete(int fromRow, int toRow) {
        put(fromRow, 0, Collections.nCopies(toRow - fromRow + 1, List.of("")));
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
    public Integer rowKey(int row) {
        return row;
    }

    @Override
    public int rowOf(Object key) {
        return key instanceof Integer row && row < rows() ? row : -1;
    }

    @Override
    public Look look(int row, int column) {
        return row >= rows.size() && column == 0
                ? Look.of("New " + kind.noun() + "…", Tone.PROMPT, "")
                : Look.of(text(row, column), Tone.PLAIN, "");
    }

    @Override
    public String text(int row, int column) {
        return row >= rows.size()
                ? ""
                : column == 0
                        ? Numbers.whole(rows.get(row).from())
                        : kind.text(rows.get(row).figure());
    }

    /** A blank quantity deletes its row. A new row without a figure gets the one that already holds there. */
    @Override
    public void put(int row, int column, List<List<String>> block) {
        boolean isHeaded = block.size() > 1
                && block.get(0).stream()
                        .allMatch(text -> !text.isBlank() && text.chars().noneMatch(Character::isDigit));
        List<List<String>> body = block.subList(isHeaded ? 1 : 0, block.size());
        List<Tiers.Tier> wanted = new ArrayList<>(rows.subList(0, row));
        for (int r = 0; r < body.size(); r++) {
            entered(row + r < rows.size() ? rows.get(row + r) : null, column, body.get(r))
                    .ifPresent(wanted::add);
        }
        wanted.addAll(rows.subList(Math.min(rows.size(), row + body.size()), rows.size()));
        Set<Long> starts = new HashSet<>();
        for (Tiers.Tier tier : wanted) {
            if (!starts.add(tier.from())) {
                throw new BadInputException(
                        "Another " + kind.noun() + " starts at " + Numbers.whole(tier.from()) + ".");
            }
        }
        prices.setTiers(kind, rising(wanted));
        rows = wanted;
    }

    @Override
    public void sortBy(int column) {
        rows = rising(rows);
    }

    private Optional<Tiers.Tier> entered(Tiers.@Nullable Tier old, int column, List<String> texts) {
        if (texts.stream().skip(2L - column).anyMatch(text -> !text.isBlank())) {
            throw new BadInputException("The block is wider than the table: it takes a quantity and one figure.");
        }
        String figure = texts.size() > 1 - column ? texts.get(1 - column).strip() : "";
        if (column == 1) {
            if (figure.isEmpty()) {
                return Optional.empty();
            }
            if (old == null) {
                throw new BadInputException("Enter the quantity that it starts from first.");
            }
            return Optional.of(new Tiers.Tier(old.from(), kind.figure(figure)));
        }
        if (texts.isEmpty() || texts.get(0).isBlank()) {
            return Optional.empty();
        }
        long from = kind.from(texts.get(0).strip());
        return Optional.of(new Tiers.Tier(
                from,
                !figure.isEmpty() ? kind.figure(figure) : old != null ? old.figure() : prices.holdingAt(kind, from)));
    }

    private static List<Tiers.Tier> rising(List<Tiers.Tier> tiers) {
        return tiers.stream().sorted(Comparator.comparingLong(Tiers.Tier::from)).toList();
    }
}
