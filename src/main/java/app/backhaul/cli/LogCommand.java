package app.backhaul.cli;

import app.backhaul.io.Json;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Part;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.Tally;
import app.backhaul.report.Cell;
import app.backhaul.report.Table;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.text.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@Command(
        name = "log",
        description = "Prints each provider's record in a delivery log. What is left out goes to standard error.")
// picocli fills in the fields.
@SuppressWarnings("NullAway.Init")
final class LogCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "A .xlsx, .xls, .csv, .tsv or .txt table with a row for each shipment.")
    Path source;

    @Option(names = "--json", description = "Prints JSON in place of a table.")
    boolean json;

    @Option(
            names = "--column",
            paramLabel = "HEADING=PART",
            description =
                    "What a column holds: provider, lot, ordered, due, delivered, quantity-ordered, quantity-received, on-time, in-full, number or left-out.")
    List<String> given = new ArrayList<>();

    @Mixin
    LogArguments reading = new LogArguments();

    @Mixin
    SourceArguments layout = new SourceArguments();

    @Override
    public Integer call() {
        if (json) {
            ResultJson.useFixedLocale();
        }
        LogLayout found = layout.log(source, layout.read(source));
        for (String choice : given) {
            found = with(found, choice);
        }
        DeliveryLog log = reading.read(
                source,
                found.withDecimalMark(layout.decimalMark),
                " Add --column \"HEADING=PART\"; \"backhaul log --help\" lists the parts.",
                command.commandLine().getErr());
        Scorecard card = Scorecard.of(log, reading.period());
        command.commandLine().getOut().print(json ? json(card) : readable(card));
        return Cli.DONE;
    }

    private static LogLayout with(LogLayout layout, String choice) {
        int equals = choice.lastIndexOf('=');
        Part part = Stream.of(Part.values())
                .filter(each -> equals > 0 && Words.key(each.name()).equals(Words.key(choice.substring(equals))))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--column " + choice
                        + " is not like Arrived=delivered. \"backhaul log --help\" lists the parts."));
        return layout.with(TableArguments.column(layout.table(), choice), part);
    }

    private static String json(Scorecard card) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        putProviders(root, card);
        card.lots()
                .forEach((name, lot) ->
                        putProviders(root.withArrayProperty("lots").addObject().put("name", name), lot));
        return new String(Json.bytes(root), StandardCharsets.UTF_8);
    }

    private static void putProviders(ObjectNode parent, Scorecard card) {
        ArrayNode providers = parent.putArray("providers");
        for (Scorecard.Line line : card.providers().values()) {
            Tally tally = line.total();
            ObjectNode provider = providers.addObject().put("name", line.name()).put("orders", tally.orders());
            for (Measure measure : card.measures()) {
                if (tally.restsOn(measure) > 0) {
                    (measure.kind() == Measure.Kind.MEAN ? provider.withObjectProperty("means") : provider)
                            .put(key(measure), tally.figure(measure));
                }
            }
        }
    }

    private static String key(Measure measure) {
        return switch (measure.kind()) {
            case ON_TIME -> "onTime";
            case FILL_RATE -> "fillRate";
            case LEAD_DAYS -> "leadDays";
            case MEAN -> measure.name();
        };
    }

    private static String readable(Scorecard card) {
        StringBuilder text = new StringBuilder(TextTable.of(table(card, "Provider")));
        card.lots().forEach((name, lot) -> text.append('\n').append(TextTable.of(table(lot, "Lot " + name))));
        return text.toString();
    }

    private static Table table(Scorecard card, String corner) {
        return new Table(
                Stream.concat(
                                Stream.of(corner, "Orders"),
                                card.measures().stream().map(Measure::heading))
                        .toList(),
                card.providers().values().stream()
                        .map(line -> Stream.concat(
                                        Stream.of(
                                                Cell.text(line.name()),
                                                new Cell(
                                                        Cell.Format.WHOLE,
                                                        line.total().orders(),
                                                        "",
                                                        null,
                                                        -1)),
                                        card.measures().stream().map(measure -> cell(line.total(), measure)))
                                .toList())
                        .toList());
    }

    /** With the orders that it rests on, where those are not all. */
    private static Cell cell(Tally tally, Measure measure) {
        int orders = tally.restsOn(measure);
        return Cell.text(measure.display(tally.figure(measure))
                + (orders == 0 || orders == tally.orders() ? "" : " (" + Numbers.count(orders, "order") + ")"));
    }
}
