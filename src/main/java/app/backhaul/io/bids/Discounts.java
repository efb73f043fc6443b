package app.backhaul.io.bids;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Findings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes a column of discounts off the prices of its rows. */
final class Discounts {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    private final BidRows rows;
    private final Findings findings;

    Discounts(BidRows rows, Findings findings) {
        this.rows = rows;
        this.findings = findings;
        rows.columns(Part.DISCOUNT)
                .forEach(column -> findings.add(
                        Finding.Kind.ASSUMED,
                        Findings.quoted(rows.table().title(column))
                                + " is taken off each row's price. Leave it out if the prices already include it.",
                        column));
    }

    /** The row's figures. Where it has a discount but no price, the price is that of another row of the same bid. */
    Map<String, Figure> figures(BidRows.Row row, List<BidRows.Row> bid) {
        Map<String, Figure> figures = rows.figures(row);
        Double percent = rows.value(row, Part.DISCOUNT);
        if (percent == null) {
            return figures;
        }
        int column = rows.columns(Part.DISCOUNT).get(0);
        rows.checkIsPercentage(row, column);
        if (percent < 0 || percent >= 100) {
            findings.add(
                    Finding.Kind.LAYOUT,
                    rows.table().cellName(row.index(), column) + ": a discount is from 0 % to under 100 %.",
                    column);
            return figures;
        }
        for (Field price : rows.prices()) {
            Stream.concat(Stream.of(row), bid.stream())
                    .map(each -> rows.figures(each).get(price.key()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(listed -> figures.put(price.key(), reduced(listed, percent)));
        }
        return figures;
    }

    /** A credit stays whole, as under a rebate. */
    private static Figure reduced(Figure listed, double percent) {
        Double price = listed.value();
        return price == null || price <= 0
                ? listed
                : new Figure(
                        listed.field(),
                        BigDecimal.valueOf(price)
                                .multiply(WHOLE.subtract(BigDecimal.valueOf(percent)))
                                .movePointLeft(2)
                                .doubleValue(),
                        listed.text());
    }
}
