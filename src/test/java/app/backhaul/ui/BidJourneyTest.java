package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ui.document.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BidJourneyTest extends WindowTest {
    private static final Path BIDS = Path.of("src/test/resources/tables/bids");

    @Test
    void fromABidSheetToAReopenedTenderAndItsLetters() throws IOException {
        JsonNode expected = JsonMapper.shared().readTree(BIDS.resolve("bids-breaks.expected.json"));
        double cheapest = expected.get("cheapestCost").asDouble();
        chosenFiles.add(BIDS.resolve("bids-breaks.csv"));
        clickOn("#start-spreadsheet");
        untilText(
                "#import-summary",
                expected.get("providers").asInt() + " providers, "
                        + expected.get("lots").asInt() + " lots");
        clickOn("#import-accept");
        untilShown("#page-plan");
        clickOn("#page-plan");

        untilCostIs(cheapest);
        Project firstRound = project();

        // Alder has all 620 of this lot at 8.20, the lowest price, so a dollar less saves 620.
        chosenFiles.add(Files.writeString(
                folder.resolve("Alder round 2.csv"),
                "Product,Region,Unit price\nPhones,North,7.20\nPhones,South,20.16\n"));
        shortcut(KeyCode.I);
        untilText("#import-summary", "1 price changed");
        clickOn("#import-accept");
        untilCostIs(cheapest - 620);
        assertThat(onFx(() -> bench.page().get())).isEqualTo(Page.QUOTES);
        shortcut(KeyCode.Z);
        untilCostIs(cheapest);
        assertThat(project()).isEqualTo(firstRound);

        Path file = folder.resolve("Tender.backhaul");
        chosenFiles.addAll(List.of(file, file));
        shortcut(KeyCode.S);
        until(() -> stage.getTitle().startsWith("Tender.backhaul –"));
        open(Project.blank());
        shortcut(KeyCode.O);
        untilCostIs(cheapest);
        assertThat(project()).isEqualTo(firstRound);

        Path outbox = Files.createDirectory(folder.resolve("letters"));
        chosenFiles.add(outbox);
        clickOn("#export-letters");
        untilShown("#letter-subject");
        clickOn("Choose a folder…");
        until(() -> bench.activity()
                .notice()
                .get()
                .filter(notice -> notice.text().contains("letters saved"))
                .isPresent());
        List<Path> letters = filesIn(outbox);
        assertThat(letters).hasSize(expected.get("providers").asInt());
        double promised = 0;
        for (Path letter : letters) {
            promised += totalIn(letter);
        }
        assertThat(promised).isCloseTo(cheapest, within(0.02));
    }

    @Test
    void aFileFromEachProviderIsChosenAtOnce() throws IOException {
        chosenTogether.add(List.of(
                Files.writeString(folder.resolve("Alder.csv"), "Lot,Volume,Price\nNorth,600,10\nSouth,400,14\n"),
                Files.writeString(folder.resolve("Birch.csv"), "Lot,Volume,Price\nNorth,600,12\nSouth,400,11\n")));
        clickOn("#start-spreadsheet");
        untilText("#import-summary", "2 providers, 2 lots");
        clickOn("#import-accept");
        untilCostIs(600 * 10 + 400 * 11);
        assertThat(project().providers()).map(Provider::name).containsExactly("Alder", "Birch");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private void untilCostIs(double cost) {
        until(() -> bench.results().isFinal()
                && bench.evaluation().plan() != null
                && Math.abs(bench.evaluation().plan().totalCost() - cost) < 0.005);
    }

    private static double totalIn(Path letter) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(letter.toFile())) {
            Matcher total =
                    Pattern.compile("total of \\$([\\d,]+(\\.\\d+)?)").matcher(new PDFTextStripper().getText(pdf));
            return total.find() ? Double.parseDouble(total.group(1).replace(",", "")) : 0;
        }
    }
}
