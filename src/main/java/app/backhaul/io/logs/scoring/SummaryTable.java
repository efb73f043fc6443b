package app.backhaul.io.logs.scoring;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Naming;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.Tally;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Delimited;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.QuoteTerm;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A log's figures as a table with a row for each provider, or for each provider and lot, from which a project starts as from any other. */
public final class SummaryTable {
    private static final Pattern FOR_ONE_RETURN = Pattern.compile("price|preis|prix|prec|unit|each|piece|per\\b");

    private SummaryTable() {}

    public static SourceTable of(DeliveryLog log, Naming providers, Uses uses) {
        Scorecard card = Scorecard.of(log, uses.period(), providers.renaming(name -> ""), UnaryOperator.identity());
        boolean byLot = uses.byLot() && card.lots().size() > 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "Provider",
                Stream.concat(
                        byLot ? Stream.of("Lot", "Volume") : Stream.empty(),
                        card.measures().stream().map(measure -> Delimited.guarded(heading(log, measure, uses)))),
                QuoteTerm.CURRENT.label(),
                uses));
        if (byLot) {
            card.lots()
                    .forEach((lot, own) -> rows.addAll(rows(
                            log,
                            own,
                            List.of(
                                    Delimited.guarded(lot),
                                    String.valueOf(Math.round(own.providers().values().stream()
                                            .mapToDouble(line -> line.total().volume())
                                            .sum()))),
                            uses)));
        } else {
            rows.addAll(rows(log, card, List.of(), uses));
        }
        Book book = new Book(
                log.layout().table().book().name(),
                Book.ofClipboard("sep=;\n" + Delimited.write(rows, ';'), read -> {})
                        .sheets(),
                null);
        Sheet sheet = book.sheets().get(0);
        return new SourceTable(book, sheet, sheet.whole(), false);
    }

    /** {@code lot} are the cells that follow each name. */
    private static List<List<String>> rows(DeliveryLog log, Scorecard card, List<String> lot, Uses uses) {
        return card.providers().values().stream()
                .map(line -> row(
                        Delimited.guarded(line.name()),
                        Stream.concat(
                                lot.stream(),
                                card.measures().stream()
                                        .map(measure -> !Double.isFinite(figure(log, line.total(), measure, uses))
                                                ? ""
                                                : written(measure.rounded(
                                                        measure.shown(figure(log, line.total(), measure, uses)))))),
                        written(BigDecimal.valueOf(line.total().volume())
                                .round(MathContext.DECIMAL64)
                                .stripTrailingZeros()),
                        uses))
                .toList();
    }

    /** Beside quantities, a row's cost is likely that of all of them, and must not pass for a unit cost unasked. */
    public static boolean isCostOfOrder(DeliveryLog log, Measure measure) {
        return log.layout().hasQuantities()
                && !measure.isShare()
                && Headings.isCost(measure.name())
                && !measure.unit().contains("/")
                && !FOR_ONE_RETURN.matcher(Headings.plain(measure.heading())).find();
    }

    private static String heading(DeliveryLog log, Measure measure, Uses uses) {
        String each = uses.dividesCosts() ? " per return" : " per order";
        return (isCostOfOrder(log, measure)
                        ? new Measure(measure.kind(), measure.name() + each, measure.unit())
                        : measure)
                .heading();
    }

    /** Not finite where there is none. */
    private static double figure(DeliveryLog log, Tally tally, Measure measure, Uses uses) {
        double mean = tally.restsOn(measure) == 0 ? Double.NaN : tally.figure(measure);
        return uses.dividesCosts() && isCostOfOrder(log, measure) ? mean * tally.orders() / tally.volume() : mean;
    }

    private static List<String> row(String name, Stream<String> figures, String volume, Uses uses) {
        return Stream.of(Stream.of(name), figures, Stream.of(volume).filter(unused -> uses.volumes()))
                .flatMap(cells -> cells)
                .toList();
    }

    /** Never with three decimals, which could be read as thousands. */
    private static String written(BigDecimal number) {
        return (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
    }
}
