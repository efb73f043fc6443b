package app.backhaul.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Rules;
import app.backhaul.model.Snapshot;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.method.Adjustment;
import app.backhaul.text.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class Version2Test {
    private static final Path FILE = Path.of("src/test/resources/formats/version-2.backhaul");
    private static final ProviderId FIRST = new ProviderId(0);

    /** Every later release must open this file whole. */
    @Test
    void aFileOfFormatVersion2OpensWholeAndSavesTheSame() throws IOException {
        ProjectFile.Opened opened = ProjectFile.read(FILE);
        Project project = opened.project();
        assertThat(opened.warnings()).isEmpty();
        assertThat(project.rules()).isEqualTo(new Rules(0.9, 2, 3, 10L, 45_000.0));
        assertThat(project.lots()).map(Lot::load).containsExactly(1.0, 4.0);
        assertThat(project.lots().get(1).limits()).containsEntry("cover", new LotLimits(null, null, 5000.0, 900_000.0));
        assertThat(project.providers().get(0).quote("phones"))
                .isEqualTo(new Quote(
                        Map.of("price", 12.0),
                        Map.of(
                                QuoteTerm.CAPACITY,
                                700.0,
                                QuoteTerm.COMMITTED,
                                60.0,
                                QuoteTerm.MIN_ORDER,
                                40.0,
                                QuoteTerm.FIXED_COST,
                                150.0,
                                QuoteTerm.CURRENT,
                                450.0,
                                QuoteTerm.CURRENT_UNIT_COST,
                                13.4),
                        false,
                        List.of(new PriceBreak(200, 11.5), new PriceBreak(500, -0.25)),
                        true,
                        Map.of()));
        assertThat(project.providers().get(1).quote("phones")).isEqualTo(Quote.EMPTY);
        assertThat(project.providers().get(2).quotes())
                .isEqualTo(Map.of(
                        "fridges",
                        Quote.EMPTY
                                .withExcluded(true)
                                .withUnreadable("price", "on request")
                                .withUnreadable(QuoteTerm.CAPACITY, "plenty")));
        Provider withoutLots = project.snapshots().get(0).project().providers().get(1);
        assertThat(withoutLots.unreadable()).containsOnlyKeys("@capacity");
        assertThat(withoutLots.soleQuote()).isEqualTo(Quote.EMPTY.withUnreadable(QuoteTerm.CURRENT, "about half"));
        assertThat(ProjectWriter.write(project))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(Files.readString(FILE));
    }

    @Test
    void thatFileUsesEveryKey() throws IOException {
        assertThat(Files.readString(FILE))
                .contains(Stream.of(Stored.class.getDeclaredClasses())
                        .filter(Class::isRecord)
                        .flatMap(shape -> Stream.of(shape.getRecordComponents()))
                        .map(key -> "\"" + key.getName() + "\":")
                        .toList());
    }

    static Stream<UnaryOperator<Project>> usesOfVersion2() {
        return Stream.of(
                p -> p.withMethod(p.method().withPriority(0)),
                p -> p.withMethod(p.method().withAdjustment(Adjustment.FEWEST_MOVES)),
                p -> p.withRules(Rules.NONE.withMinAward(5L)),
                p -> p.withRules(Rules.NONE.withMaxTotalCost(9e4)),
                p -> p.withLots(List.of(Lot.of("a", "A", 5))),
                p -> p.withProvider(FIRST, first -> first.withRebates(List.of(new Rebate(5, 0.1)))),
                soleQuote(Quote.EMPTY.withBreaks(List.of(new PriceBreak(5, 1)))),
                soleQuote(Quote.EMPTY.withIncremental(true)),
                soleQuote(Quote.EMPTY.withTerm(QuoteTerm.CURRENT, 0.0)),
                soleQuote(Quote.EMPTY.withTerm(QuoteTerm.CURRENT_UNIT_COST, -2.5)),
                soleQuote(Quote.EMPTY.withUnreadable(QuoteTerm.CURRENT_UNIT_COST, "?")));
    }

    @ParameterizedTest
    @MethodSource("usesOfVersion2")
    void oneNewKeyInTheProjectOrASnapshotMakesItVersion2(UnaryOperator<Project> use) {
        Project plain = Cases.load("published");
        assertThat(version(plain)).isEqualTo(1);
        Project remembering =
                plain.withSnapshots(List.of(new Snapshot("Then", LocalDate.of(2026, 1, 2), use.apply(plain))));
        for (Project project : List.of(use.apply(plain), remembering)) {
            assertThat(version(project)).isEqualTo(2);
            assertThat(ProjectFile.parse(ProjectWriter.write(project), "x"))
                    .isEqualTo(new ProjectFile.Opened(project, List.of()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /lots | [] | "lots" is empty. List at least one lot
            /lots | [{"id": "", "name": "", "returns": 1}] | lot 1 (), "id" is empty
            /lots/1/id | "phones" | The id "phones" is used twice among the lots
            /lots/1/returns | 999999999 | the limit is 1,000,000,000
            /lots/1/load | -1 | Lot "Fridges, Süd": The load cannot be negative
            /lots/1/rules/maxTotalCost | 5 | belongs in the project's rules
            /lots/1/limits/price | {"lower": [5, 4, 3, 2, 1]} | limits, "price" does not suit its criterion, whose preference "smaller" takes "upper"
            /lots/1/limits/cover | {"upper": [1, 2, 3, 4, 5]} | "requirement" takes "min" and "max"
            /lots/1/limits/handling | {"max": 3} | "none" takes no limits
            /lots/1/limits/price/upper | [1, 2] | lot 2 (Fridges, Süd), limits, price, "upper" must be a list of 5 numbers
            /lots/1/limits/price/upper | [5, 4, 3, 2, 1] | Lot "Fridges, Süd": Criterion "Price": the upper limits must rise
            /providers/0/breaks | [{"from": 5, "unitCost": 1}] | provider 1 (Alder), "breaks" belongs in one of its "quotes"
            /providers/0/current | 5 | "current" belongs in one of its "quotes"
            /providers/0/currentUnitCost | 5 | "currentUnitCost" belongs in one of its "quotes"
            /providers/0/incremental | true | "incremental" belongs in one of its "quotes"
            /providers/0/quotes/tablets | {} | Provider "Alder": it quotes for "tablets", and no lot has that id
            /providers/0/quotes | {"": {}} | "" is not the id of a lot
            /providers/0/quotes | [] | provider 1 (Alder), "quotes" must be an object in { }, not a list
            /providers/0/quotes/phones | 12 | provider 1 (Alder), quotes, "phones" must be an object in { }, not 12
            /providers/0/quotes/phones/capacity | "NaN" | quotes, phones, "capacity" must be a number, not "NaN"
            /providers/0/quotes/phones/breaks | [7] | quotes, phones, break 1 must be an object in { }
            /providers/0/quotes/phones/breaks/0/from | 1 | must start from 2 returns or more
            /providers/0/quotes/phones/breaks/1/from | 200 | 200 is followed by 200
            /providers/0/quotes/phones/breaks/1/unitCost | null | break 2, "unitCost" is missing
            /providers/0/rebates/0/discount | 2 | 0.02 means 2 %
            /snapshots/0/project/providers/0/quotes | {"a": {}} | "quotes" are for lots, and the project has no "lots"
            """)
    void aFaultIsNamedWithItsPlace(String pointer, String value, String message) {
        assertThatThrownBy(() -> edited(pointer, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /returns | 5 | "returns" means nothing beside "lots"
            /snapshots/0/project/lots | [] | "lots" is empty
            /lots/1/limits/price/min | 3 | limits, price, "min" means nothing there
            /lots/1/limits/prize | {"upper": [1, 2, 3, 4, 5]} | "prize" is not the id of a criterion
            /providers/0/quotes/phones/budget | 5 | quotes, phones, "budget" means nothing there
            /providers/1/quotes/phones/brakes | [{"from": 5}] | provider 2 (Birch), quotes, phones, "brakes" means nothing
            /providers/0/quotes/phones/values/note | "cheap" | values, "note" means nothing there
            /providers/0/rebates/1/until | 5 | rebate 2, "until" means nothing there
            """)
    void whatCannotCountIsWarnedOfAndChangesNothing(String pointer, String value, String warning) {
        ProjectFile.Opened opened = edited(pointer, value);
        assertThat(opened.warnings()).singleElement().asString().contains(warning);
        assertThat(opened.project()).isEqualTo(ProjectFile.read(FILE).project());
    }

    @Test
    void theLimitsAreRefusedByName() {
        assertThatThrownBy(() -> edited("/lots", "[" + repeated(1_001, "{}") + "]"))
                .hasMessageContaining("1,001 lots, and the limit is 1,000");
        String bidder = "{\"quotes\": {" + repeated(1_000, "\"#\": {}") + "}}";
        assertThatThrownBy(() -> edited("/providers", "[" + repeated(101, bidder) + "]"))
                .hasMessageContaining("101,000 quotes, and the limit is 100,000");
        assertThatThrownBy(() ->
                        edited("/providers/0/rebates", "[" + repeated(21, "{\"from\": #, \"discount\": 0}") + "]"))
                .hasMessageContaining("21 rebates, and the limit is 20");
        assertThatThrownBy(() -> edited(
                        "/providers/0/quotes/phones/breaks",
                        "[" + repeated(21, "{\"from\": 1#, \"unitCost\": 0}") + "]"))
                .hasMessageContaining("21 price breaks, and the limit is 20");
    }

    @Test
    void aNewerFileSaysUpdateWhateverItsShape() {
        byte[] newer = "{\"providers\": 7, \"formatVersion\": 3}".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> ProjectFile.parse(newer, "x")).hasMessageContaining("update Backhaul");
    }

    @Test
    void whatAFileCouldNotHoldIsNoProject() {
        Project plain = Cases.load("published");
        assertThatThrownBy(() -> ProjectCheck.check(
                        soleQuote(Quote.EMPTY.withTerm(QuoteTerm.LOCKED, 5.0)).apply(plain)))
                .hasMessageContaining("without lots");
        assertThatThrownBy(() -> ProjectCheck.check(plain.withEachLot(lot -> lot.withLoad(2))))
                .hasMessageContaining("Add a lot first");
    }

    private static UnaryOperator<Project> soleQuote(Quote quote) {
        return project -> project.withProvider(FIRST, first -> first.withQuote(Lot.SOLE, quote));
    }

    private static int version(Project project) {
        return JsonMapper.shared()
                .readTree(ProjectWriter.write(project))
                .get("formatVersion")
                .intValue();
    }

    private static String repeated(int count, String item) {
        return IntStream.range(0, count)
                .mapToObj(i -> item.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(","));
    }

    private static ProjectFile.Opened edited(String pointer, String value) {
        JsonNode root = JsonMapper.shared().readTree(FILE);
        JsonPointer at = JsonPointer.compile(pointer);
        ((ObjectNode) root.at(at.head()))
                .set(at.last().getMatchingProperty(), JsonMapper.shared().readTree(value));
        return ProjectFile.parse(JsonMapper.shared().writeValueAsBytes(root), "x.backhaul");
    }
}
