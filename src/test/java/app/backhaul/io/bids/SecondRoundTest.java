package app.backhaul.io.bids;

import static app.backhaul.io.bids.Sheets.REPLACE;
import static app.backhaul.io.bids.Sheets.UPDATE;
import static app.backhaul.io.bids.Sheets.book;
import static app.backhaul.io.bids.Sheets.into;
import static app.backhaul.io.bids.Sheets.prices;
import static app.backhaul.io.bids.Sheets.provider;
import static app.backhaul.io.bids.Sheets.said;
import static app.backhaul.io.bids.Sheets.settled;
import static app.backhaul.io.bids.Sheets.start;
import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.Reading;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** New tables for a made-up tender. */
class SecondRoundTest {
    private final Project first = settled(start(
            "Supplier,Product,Region,Volume,Handling fee,On-time %,Capacity / Alder,Tins,North,400,$10,95,600 / Alder,Jars,North,300,$11,95,600 / Alder,Jars,South,200,$12,95,600"
                    + " / Birch,Tins,North,400,$13,90,700 / Birch,Jars,North,300,$14,90,700"));

    @Test
    void itSaysWhatChanged() {
        ProviderImport read =
                into(first, "Lot,Alder,Birch / North - Tins,9.5,13 / North - Jars,11, / South - Jars,12,15");
        assertThat(prices(settled(read)))
                .isEqualTo(
                        "Tins, North 400: Alder 9.5, Birch 13; Jars, North 300: Alder 11; Jars, South 200: Alder 12, Birch 15");
        assertThat(said(read, Finding.Kind.CHANGE))
                .containsExactly(
                        "Alder for Tins, North: from $10.00 to $9.50.",
                        "New: Birch for Jars, South at $15.00.",
                        "Withdrawn: Birch for Jars, North.");
        assertThat(read.status())
                .startsWith("1 price changed, 1 new bid, 1 bid withdrawn.")
                .contains("from $10.00 to $9.50");
        assertThat(provider(read.project(), "Birch").values())
                .isEqualTo(provider(first, "Birch").values());
    }

    @Test
    void aNameSpeltAnotherWayIsNewUntilItIsSaidToBeTheSame() {
        String table =
                "Supplier,Region,Product,Round 2 price (USD) / Alder Ltd,North,Tins,9 / Bírch,North,Tins,8 / Cedar,North,Tins,7";
        ProviderImport apart = into(first, table);
        assertThat(settled(apart).providers()).hasSize(5);
        assertThat(said(apart, Finding.Kind.CHECK).get(0)).endsWith("\"Alder Ltd\" (Alder), \"Bírch\" (Birch).");
        Project same = settled(into(first, table, Reading.NEAR_NAMES_SAME));
        assertThat(prices(same))
                .startsWith("Tins, North 400: Alder 9, Birch 8, Cedar 7; Jars, North 300: Alder 11, Birch 14;");
        assertThat(provider(same, "Alder").id())
                .isEqualTo(provider(first, "Alder").id());
    }

    @Test
    void aNearNameBesideTheProviderItselfIsAnotherProvider() {
        String table = "Supplier,Region,Product,Price / Alder,North,Tins,9 / Alder Ltd,North,Tins,8";
        assertThat(prices(settled(into(first, table, Reading.NEAR_NAMES_SAME))))
                .startsWith("Tins, North 400: Alder 9, Birch 13, Alder Ltd 8;");
    }

    @Test
    void bidsThatAreNotMentionedStayUnlessWithdrawn() {
        String table = "Supplier,Region,Product,Price / Alder,North,Tins,9";
        assertThat(provider(settled(into(first, table)), "Alder").quotes()).hasSize(3);
        Project fewer = settled(into(first, table, Reading.UNLISTED_WITHDRAWN));
        assertThat(provider(fewer, "Alder").quotes()).hasSize(1);
        assertThat(provider(fewer, "Birch")).isEqualTo(provider(first, "Birch"));
    }

    @Test
    void aFigureForSomeLotsDoesNotReachTheOthers() {
        Provider alder = provider(
                settled(into(first, "Supplier,Product,Region,On-time % / Alder,Tins,North,99 / Alder,Jars,North,99")),
                "Alder");
        assertThat(first.lots())
                .map(lot -> alder.value(alder.quote(lot.id()), "onTime"))
                .containsExactly(99.0, 99.0, 95.0);
    }

    @Test
    void anUnknownLotIsAskedAbout() {
        String table = "Supplier,Product,Region,Volume,Price / Alder,Tins,North,400,9 / Alder,Tinz,South,100,8";
        assertThat(said(into(first, table), Finding.Kind.WHICH_READING))
                .singleElement()
                .asString()
                .contains("Tinz, South");
        assertThat(settled(into(first, table, Reading.NEW_LOTS_ADDED)).returns())
                .isEqualTo(1000);
        assertThat(settled(into(first, table, Reading.NEW_LOTS_LEFT_OUT)).lots())
                .isEqualTo(first.lots());
    }

    @Test
    void aFileIsMatchedToItsProviderByPartOfItsName() {
        Project next = settled(into(
                first,
                List.of(book(
                        "Returns tender birch round 2.csv", "Lot,Price / \"Tins, North\",12.5 / \"Jars, North\",14")),
                UPDATE));
        assertThat(prices(next)).startsWith("Tins, North 400: Alder 10, Birch 12.5;");
        assertThat(next.providers()).hasSize(2);
    }

    @Test
    void aPlainTableLosesNoQuote() {
        for (ImportOptions options : List.of(UPDATE, REPLACE)) {
            Project next = settled(into(
                    first,
                    List.of(book("plain.csv", "Supplier,On-time %,Capacity / Alder,97,650 / Birch,91,750")),
                    options));
            assertThat(prices(next)).isEqualTo(prices(first));
            assertThat(provider(next, "Alder").values()).isEqualTo(Map.of("onTime", 97.0));
        }
    }

    @Test
    void aWithdrawnBidKeepsTodayAndCanBeMadeAgain() {
        Project today =
                settled(into(first, "Supplier,Product,Region,Current volume,Current price / Birch,Tins,North,400,15"));
        Project gone = settled(into(today, "Supplier,Product,Region,Price / Birch,Tins,North,no bid"));
        assertThat(provider(gone, "Birch").quote("tinsNorth"))
                .matches(quote -> quote.excluded() && quote.term(QuoteTerm.CURRENT) == 400);
        assertThat(settled(into(gone, "Supplier,Product,Region,Price / Birch,Tins,North,13")))
                .isEqualTo(today);
    }

    @Test
    void aPriceIsNotGuessedToBeOnePartOfTheCost() {
        Project sample = ProjectFile.read(Path.of("sample-projects/electronics-tender.backhaul"))
                .project();
        assertThat(said(
                        into(sample, "Supplier,Product,Region,Price / Kestrel Logistics,Laptops,North,15"),
                        Finding.Kind.WHICH_COST))
                .singleElement()
                .asString()
                .contains("Handling price or Transport rate");
        // Its transport rate of 0.90 a kg, for 1.6 kg, comes on top.
        Project next = settled(
                into(
                        sample,
                        "Supplier,Product,Region,From,Handling price / Kestrel Logistics,Laptops,North,1,15 / Kestrel Logistics,Laptops,North,800,14"));
        assertThat(provider(next, "Kestrel Logistics").quote("laptopsNorth").breaks())
                .containsExactly(new PriceBreak(800, 15.44));
    }

    @Test
    void earlierBreaksStayWithAWarningOrAreRemoved() {
        Project stepped = settled(
                start(
                        "Supplier,Lot,Volume,From,Price / Alder,Tins,400,0,20 / Alder,Tins,400,250,16 / Alder,Jars,300,0,20 / Alder,Jars,300,250,16 / Birch,Tins,400,0,21 / Birch,Tins,400,250,17"));
        String table = "Supplier,Lot,Price / Alder,Tins,12 / Alder,Jars,18 / Birch,Tins,21";
        ProviderImport kept = into(stepped, table);
        assertThat(prices(settled(kept)))
                .isEqualTo("Tins 400: Alder 12 16@250, Birch 21 17@250; Jars 300: Alder 18 16@250");
        assertThat(said(kept, Finding.Kind.CHECK))
                .contains("An earlier break is dearer than the new price: Alder for Tins.");
        assertThat(prices(settled(into(stepped, table, Reading.OLD_BREAKS_REMOVED))))
                .isEqualTo("Tins 400: Alder 12, Birch 21 17@250; Jars 300: Alder 18");
    }

    @Test
    void anEarlierRebateIsNotCarriedOverInSilence() {
        Project first = Sheets.settled(Sheets.start(
                        "Supplier,Lot,Volume,Price / Alder,North,100,10 / Alder,South,50,11 / Birch,North,100,12"))
                .withEachProvider(provider -> provider.withRebates(List.of(new Rebate(120, 0.03))));
        assertThat(Sheets.said(
                        Sheets.into(first, "Supplier,Lot,Price / Alder,North,9 / Alder,South,10"), Finding.Kind.CHECK))
                .containsExactly("The table gives no rebate, so the earlier one comes off its prices too: Alder.");
    }
}
