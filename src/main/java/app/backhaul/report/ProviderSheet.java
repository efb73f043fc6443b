package app.backhaul.report;

import app.backhaul.editing.Field;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is entered for the providers, under the headings that an import recognises. A tender has a row for each
 * lot, and then for each provider a row of its own figures and one for each lot, in which a blank is the provider's own.
 */
public final class ProviderSheet {
    public static final String LOT = "Lot";
    /** By this heading an import knows a sheet that Backhaul wrote. */
    public static final String LOT_RETURNS = "Returns in the lot";

    public static final String ALL_LOTS = "All lots";
    public static final String NO_BID = "no bid";

    static final String INCREMENTAL = "Incremental breaks (yes/no)";

    private static final Pattern EVERY_LOT =
            Pattern.compile("(?i)all (?:lots|returns)|alle lose|tous les lots|todos los lotes");

    /** Past this, lots that a provider does not bid for get no row. */
    private static final int MOST_PAIRS = 20_000;

    /** With no provider it is a lot's row, and with no lot a provider's own. */
    private record Row(
            @Nullable Provider provider,
            @Nullable Lot lot,
            @Nullable Quote quote) {
        List<PriceBreak> breaks() {
            return quote == null ? List.of() : quote.breaks();
        }

        List<Rebate> rebates() {
            return provider == null || lot != null ? List.of() : provider.rebates();
        }
    }

    private ProviderSheet() {}

    public static Table of(Project project) {
        List<Row> rows = rows(project);
        Table.Builder<Row> table = Table.of(rows);
        table.text(
                Field.NAME.heading(),
                row -> row.provider() == null ? "" : row.provider().name());
        if (project.isTender()) {
            addLots(table, project);
        }
        Stream.concat(Field.entered(project).stream(), QuoteTerm.TODAY.stream().map(Field::of))
                .distinct()
                .filter(field -> !field.isName())
                .forEach(field -> {
                    Optional<Field> ofQuote = Field.ofQuote(project).stream()
                            .filter(own -> own.key().equals(field.key()))
                            .findFirst();
                    table.column(field.heading(), row -> cell(field, ofQuote, row));
                });
        int room = project.isTender() ? 1 : 0;
        int breaks = Math.max(
                room,
                rows.stream()
                        .mapToInt(row -> Math.max(
                                row.breaks().size(),
                                row.quote() != null && row.quote().incremental() ? 1 : 0))
                        .max()
                        .orElse(0));
        IntStream.range(0, breaks)
                .forEach(i -> table.column(
                                breakFrom(i),
                                row -> i < row.breaks().size()
                                        ? Cell.whole(row.breaks().get(i).from())
                                        : Cell.BLANK)
                        .column(
                                breakCost(i),
                                row -> i < row.breaks().size()
                                        ? Cell.of(
                                                Cell.Format.PLAIN,
                                                row.breaks().get(i).unitCost())
                                        : Cell.BLANK));
        if (breaks > 0) {
            table.text(
                    INCREMENTAL,
                    row -> row.quote() != null && row.quote().incremental()
                            ? "yes"
                            : row.breaks().isEmpty() ? "" : "no");
        }
        IntStream.range(
                        0,
                        Math.max(
                                room,
                                rows.stream()
                                        .mapToInt(row -> row.rebates().size())
                                        .max()
                                        .orElse(0)))
                .forEach(i -> table.column(
                                rebateFrom(i),
                                row -> i < row.rebates().size()
                                        ? Cell.whole(row.rebates().get(i).from())
                                        : Cell.BLANK)
                        .column(
                                rebate(i),
                                row -> i < row.rebates().size()
                                        ? Cell.of(
                                                Cell.Format.PERCENT,
                                                row.rebates().get(i).discount())
                                        : Cell.BLANK));
        return table.build();
    }

    /** By id. A lot goes by its name, with its id after it where the name alone would not tell which it is. */
    public static Map<String, String> lotLabels(Project project) {
        Map<String, Long> uses = project.lots().stream()
                .collect(Collectors.groupingBy(lot -> Words.identity(lot.name()), Collectors.counting()));
        return project.lots().stream()
                .collect(Collectors.toMap(
                        Lot::id,
                        lot -> uses.getOrDefault(Words.identity(lot.name()), 0L) > 1
                                        || isAllLots(Words.tidy(lot.name()))
                                ? lot.name() + " [" + lot.id() + "]"
                                : lot.name()));
    }

    /** Whether a cell in place of a lot's name stands for all of them. */
    public static boolean isAllLots(String text) {
        return EVERY_LOT.matcher(text).matches();
    }

    static String breakFrom(int index) {
        return "Break " + (index + 1) + " from";
    }

    static String breakCost(int index) {
        return "Break " + (index + 1) + " unit cost";
    }

    static String rebateFrom(int index) {
        return "Rebate " + (index + 1) + " from";
    }

    static String rebate(int index) {
        return "Rebate " + (index + 1) + " (%)";
    }

    private static List<Row> rows(Project project) {
        if (!project.isTender()) {
            return project.providers().stream()
                    .map(provider -> new Row(provider, null, provider.soleQuote()))
                    .toList();
        }
        boolean everyPair = (long) project.lots().size() * project.providers().size() <= MOST_PAIRS;
        List<Row> rows = new ArrayList<>();
        project.lots().forEach(lot -> rows.add(new Row(null, lot, null)));
        for (Provider provider : project.providers()) {
            rows.add(new Row(provider, null, null));
            project.lots().stream()
                    .map(lot -> new Row(provider, lot, provider.quote(lot.id())))
                    .filter(row -> everyPair || row.quote() != null)
                    .forEach(rows::add);
        }
        return rows;
    }

    private static void addLots(Table.Builder<Row> table, Project project) {
        Map<String, String> labels = lotLabels(project);
        Function<Function<Lot, Cell>, Function<Row, Cell>> ofLot =
                cell -> row -> row.provider() == null && row.lot() != null ? cell.apply(row.lot()) : Cell.BLANK;
        table.text(
                        LOT,
                        row -> row.lot() == null
                                ? ALL_LOTS
                                : labels.getOrDefault(row.lot().id(), ""))
                .column(LOT_RETURNS, ofLot.apply(lot -> Cell.whole(lot.returns())))
                .column("Lot load", ofLot.apply(lot -> Cell.of(Cell.Format.PLAIN, lot.load())))
                .column("Lot weight", ofLot.apply(lot -> Cell.of(Cell.Format.PLAIN, lot.weight())))
                .text(
                        "Bids",
                        row -> row.provider() == null || row.lot() == null ? "" : row.quote() == null ? NO_BID : "yes");
    }

    private static Cell cell(Field field, Optional<Field> ofQuote, Row row) {
        Provider provider = row.provider();
        Quote quote = row.quote();
        if (provider == null) {
            return Cell.BLANK;
        }
        if (row.lot() == null) {
            return cell(field, field.get(provider), field.unreadable(provider));
        }
        return quote == null
                ? Cell.BLANK
                : ofQuote.map(own ->
                                cell(own, own.get(quote), quote.unreadable().get(own.key())))
                        .orElse(Cell.BLANK);
    }

    private static Cell cell(Field field, @Nullable Double value, @Nullable String unreadable) {
        if (value == null) {
            return Cell.text(Objects.requireNonNullElse(unreadable, ""));
        }
        if (field.isYesNo() && (value == 0 || value == 1)) {
            return Cell.text(value == 1 ? "yes" : field.equals(Field.EXCLUDED) ? "" : "no");
        }
        return Cell.of(field.isFraction() ? Cell.Format.PERCENT : Cell.Format.PLAIN, value);
    }
}
