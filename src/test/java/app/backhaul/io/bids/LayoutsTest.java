package app.backhaul.io.bids;

import static app.backhaul.io.bids.Sheets.book;
import static app.backhaul.io.bids.Sheets.prices;
import static app.backhaul.io.bids.Sheets.provider;
import static app.backhaul.io.bids.Sheets.said;
import static app.backhaul.io.bids.Sheets.settled;
import static app.backhaul.io.bids.Sheets.start;
import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.bids.layout.SameColumn;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Book;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.ranking.Rankings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up tender, as different people would lay it out. */
class LayoutsTest {
    private static final String FLAT =
            "Laptops 400: Alder 10.5, Birch 12; Phones 600: Alder 7; Printers 900: Alder 20, Birch 18";
    private static final String BREAKS =
            "Laptops 400: Alder 10 9@250, Birch 12; Phones 1600: Alder 7 6@500 5@1000, Birch 8";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,Lot,Volume,Price / Alder,Laptops,400,10.5 / Birch,Laptops,400,12 / Alder,Phones,600,7 / Birch,Phones,600,no bid / Alder,Printers,900,20 / Birch,Printers,900,18 / Total,,,67.5",
                "Los;Jahresmenge;Bieter;Stückpreis / Laptops;400;Alder;10,50 € / ;;Birch;12,00 € / Phones;600;Alder;7,00 € / ;;Birch;kein Angebot / Printers;900;Alder;20,00 € / ;;Birch;18,00 €",
                "Fournisseur;Produit;Quantité;Prix unitaire;Remarque / Alder;Laptops;400;10,5;a / ;Phones;600;7;b / ;Printers;900;20; / Birch;Laptops;400;12;c / ;Printers;900;18;",
                "Proveedor,Producto,Cantidad,Precio,Fecha / Alder,Laptops,400,10.5,2026-01-02 / Alder,Phones,600,7,2026-01-03 / Alder,Printers,900,20,2026-01-04 / Birch,Laptops,400,12,2026-01-05 / Birch,Phones,600,-,2026-01-06 / Birch,Printers,900,18,2026-01-07",
                "Vendor,Country,Stream,Annual units,Rate / Alder,UK,Laptops,400,10.5 / Alder,UK,Phones,600,7 / Alder,UK,Printers,900,20 / Birch,FR,Laptops,400,12 / Birch,FR,Phones,600, / Birch,FR,Printers,900,18",
                "Carrier,Ware,Qty,Unit cost / Alder,Laptops,400,10.5 / Alder,Phones,600,7 / Alder,Printers,900,20 / Birch,Laptops,400,12 / Birch,Printers,900,18",
                "Vendor,Item,Q3 units shipped,Target price,Price / Alder,Laptops,400,9,10.5 / Alder,Phones,600,6,7 / Alder,Printers,900,15,20 / Birch,Laptops,400,9,12 / Birch,Printers,900,15,18",
                "Lot,Lot size,Alder,Birch / Laptops,400,10.5,12 / Phones,600,7, / Printers,900,20,18",
                "Alder,Birch,Volume,Product / 10.5,12,400,Laptops / 7,no bid,600,Phones / 20,18,900,Printers",
                "Supplier,Lot,Volume,Price / Alder,Laptops,400,10.5 / Birch,LAPTOPS.,400,12 / Alder,Phones,600,7 / Alder,Printers,900,20 / Birch,printers,900,18",
                "Lot,Volume,Alder,Birch,Lowest / Laptops,400,10.5,12,10.5 / Phones,600,7,,7 / Printers,900,20,18,18 / Total,1900,37.5,30,",
                "Bids 2026 /  / ,Alder,Birch,Returns / Laptops,$10.50,$12.00,400 / Phones,$7.00,n/a,600 / Printers,$20.00,$18.00,900",
                "Produkt;Menge;Preis Alder (EUR);Preis Birch (EUR) / Laptops;400;10,5;12 / Phones;600;7;- / Printers;900;20;18",
                "Supplier,Laptops,Phones,Printers / Alder,10.5,7,20 / Birch,12,no bid,18 / Volume,400,600,900",
                "Fornecedor;Laptops;Phones;Printers / Quantidade;400;600;900 / Alder;10,5;7;20 / Birch;12;;18",
                "Lot,Volume,Alder,,Birch, / ,,Price,Lead time,Price,Lead time / Laptops,400,10.5,3,12,4 / Phones,600,7,2,, / Printers,900,20,3,18,5",
                "Supplier,Lot,Volume,Price / ,Laptops,400, / ,Phones,600, / ,Printers,900, / Alder,Laptops,,10.5 / Alder,Phones,,7 / Alder,Printers,,20 / Birch,Laptops,,12 / Birch,Printers,,18"
            })
    void flatPrices(String table) {
        assertThat(prices(settled(start(table)))).isEqualTo(FLAT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,Lot,Volume,Quantity,Price / Alder,Laptops,400,1-249,10 / Alder,Laptops,400,250+,9 / Birch,Laptops,400,,12 / Alder,Phones,1600,\"1,000+\",5 / Alder,Phones,1600,1 – 499,7 / Alder,Phones,1600,500 to 999,6 / Birch,Phones,1600,1+,8",
                "Lieferant;Artikel;Menge;Staffel;Preis / Alder;Laptops;400;bis 249;10 / Alder;Laptops;400;ab 250;9 / Birch;Laptops;400;ab 1;12 / Alder;Phones;1600;unter 500;7 / Alder;Phones;1600;ab 500 Stück;6 / Alder;Phones;1600;ab 1.000;5 / Birch;Phones;1600;ab 1;8",
                "Supplier,Item,Demand,Tier,Min qty,Max qty,Price / Alder,Laptops,400,1,1,249,10 / Alder,Laptops,400,2,250,,9 / Birch,Laptops,400,1,1,,12 / Alder,Phones,1600,1,1,499,7 / Alder,Phones,1600,2,500,999,6 / Alder,Phones,1600,3,1000,no limit,5 / Birch,Phones,1600,1,1,,8",
                "Supplier,Lot,Volume,Up to,Price / Alder,Laptops,400,249,10 / Alder,Laptops,400,,9 / Birch,Laptops,400,,12 / Alder,Phones,1600,499,7 / Alder,Phones,1600,999,6 / Alder,Phones,1600,,5 / Birch,Phones,1600,,8",
                "Supplier,Lot,Volume,Price 1-249,Price 250+,Price 500+,Price 1000+ / Alder,Laptops,400,10,9,, / Birch,Laptops,400,12,,, / Alder,Phones,1600,7,,6,5 / Birch,Phones,1600,8,,,",
                "Lot,Volume,From,Alder,Birch / Laptops,400,0,10,12 / Laptops,400,250,9, / Phones,1600,0,7,8 / Phones,1600,500,6, / Phones,1600,1000,5,"
            })
    void priceBreaks(String table) {
        assertThat(prices(settled(start(table)))).isEqualTo(BREAKS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,From,Price / Alder,1,10 / Alder,500,9 / Birch,1,12",
                "Supplier,Quantity,Price / Alder,1-499,10 / Alder,>499,9 / Birch,1+,12",
                "Supplier,Quantity,Price / Alder,1,10 / Alder,500,9 / Birch,1,12",
                "Supplier,1-499,500+ / Alder,10,9 / Birch,12,"
            })
    void breaksNeedNoLots(String table) {
        Project project = settled(start(table));
        assertThat(project.isTender()).isFalse();
        assertThat(prices(project)).isEqualTo("0: Alder 10 9@500, Birch 12");
    }

    @Test
    void aFileFromEachProviderIsNamedByACellOrByItself() {
        ProviderImport read = start(List.of(
                book(
                        "scan 001.csv",
                        "Supplier:,Alder / Capacity,1500 /  / Product,Volume,Unit price / Laptops,400,10.5 / Phones,600,7 / Printers,900,20"),
                book("Quote_Birch_v2.csv", "Price,Item,Quantity / 12,Laptops,400 / n/a,Phones,600 / 18,Printers,900")));
        assertThat(prices(settled(read))).isEqualTo(FLAT);
        assertThat(provider(read.project(), "Alder").term(Term.CAPACITY)).isEqualTo(1500);
        assertThat(said(read, Finding.Kind.ASSUMED)).anyMatch(note -> note.contains("Birch (from the file's name)"));
    }

    @Test
    void aSheetForEachProviderAndOneOfVolumes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("Tender.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            for (String text : List.of(
                    "Alder/Lot,Price/Laptops,10.5/Phones,7/Printers,20",
                    "Birch/Lot,Price/Laptops,12/Printers,18",
                    "Volumes/Lot,Volume/Laptops,400/Phones,600/Printers,900")) {
                String[] lines = text.split("/", -1);
                Worksheet sheet = book.newWorksheet(lines[0]);
                IntStream.range(0, 2 * (lines.length - 1))
                        .forEach(i -> sheet.value(i / 2, i % 2, lines[1 + i / 2].split(",", -1)[i % 2]));
            }
        }
        assertThat(prices(settled(start(List.of(book(file)))))).isEqualTo(FLAT);
    }

    @Test
    void productsOverRegionsWithTheProvidersOwnFiguresBeside() {
        Project project = settled(
                start(
                        "Product,Laptops,,Phones,, / Region,North,South,North,South,Capacity / Volume,400,300,600,500, / Alder,10,11,7,8,1500 / Birch,12,,6,9,900"));
        assertThat(prices(project))
                .isEqualTo(
                        "Laptops, North 400: Alder 10, Birch 12; Laptops, South 300: Alder 11; Phones, North 600: Alder 7, Birch 6; Phones, South 500: Alder 8, Birch 9");
        assertThat(project.providers())
                .map(provider -> provider.term(Term.CAPACITY))
                .containsExactly(1500.0, 900.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,Region,Volume,Price / Alder,North,400,10 / Birch,South,300,12",
                "Name,Volume,Alpha,Beta / Alder,400,10,11 / Birch,300,12,13",
                "Criterion,Alder,Birch / Price,10,12 / Volume,400,300 / Quality,3,4",
                "Order,Supplier,Product,Quantity,Price / 1,Alder,Laptops,5,10 / 2,Alder,Phones,7,11 / 3,Birch,Laptops,9,12 / 4,Birch,Phones,3,13",
                "Order,Supplier,Product,Price / A,Alder,Laptops,10 / B,Alder,Laptops,11 / C,Birch,Phones,12 / D,Birch,Laptops,13"
            })
    void providersAndOrdersAreNoTender(String table) {
        Project project = start(table).project();
        assertThat(project.isTender()).isFalse();
        assertThat(project.providers()).map(Provider::name).containsExactly("Alder", "Birch");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Supplier,Lot,Price / Alder,A,10 / Alder,B,11 / Birch,A,12|NO_VOLUME|\"A\", \"B\"",
                "Supplier,Ware,Price / Alder,Tins,10 / Alder,Jars,11 / Birch,Tins,12 / Birch,Jars,13|WHICH_SHAPE|Does \"Ware\" name the lots",
                "Supplier,Quantity,Price / Alder,100,10 / Alder,500,9 / Birch,200,12|WHICH_SHAPE|Is \"Quantity\" the quantity from which",
                "Lot,Antall,Alder,Birch / Tins,400,10,12 / Jars,300,11,12|WHICH_SHAPE|Is \"Antall\" the number of returns",
                "Supplier,Lot,Volume,Price,Discount / Alder,Tins,400,10,5% / Alder,Jars,300,11,3%|CHECK|takes nothing off the prices",
                "Supplier,From,Price,Discount % / Alder,1,10,0 / Alder,500,10,120 / Birch,1,12,0|LAYOUT|Row 3, column D (Discount %)",
                "Lot,Volume,Alder,Birch / Tins,400,10,0 / Jars,300,11,12|WHICH_READING|Birch for Tins",
                "Supplier,Lot,Volume,Price / Alder,Tins,400,10 / Alder,Jars,300,11 / Birch,Tins,450,12|LAYOUT|400 in row 2, but 450 in row 4",
                "Lot,Volume,Alder,Birch,Alder / Tins,400,10,12,9 / Jars,300,11,12,11|REPEATED_NAME|Alder for Tins",
                "Lot,Volume,Alder (EUR),Birch (GBP) / Tins,400,10,12 / Jars,300,11,12|LAYOUT|EUR, GBP",
                "Lot,Volume,Alder,Birch / Tins,400,10,ask us / Jars,300,11,12 / Cans,200,9,8|UNREADABLE|Row 2, column D (Birch)",
                "Supplier,From,Price / Alder,1,10 / Alder,lots,9 / Alder,900,8 / Birch,1,12|LAYOUT|Row 3, column B (From)",
                "Lot;Volume;Alder;Birch / Tins;1.200;10;12 / Jars;300;11;12|DECIMAL_MARK|Row 2, column B (Volume)"
            })
    void whatIsInDoubtIsAsked(String table, Finding.Kind kind, String words) {
        assertThat(said(start(table), kind)).anyMatch(message -> message.contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,Lot,Volume,From,Price,Discount % / Alder,Tins,900,1,10,0 / Alder,Tins,900,500,10,5 / Alder,Jars,300,1,11, / Birch,Tins,900,1,12,",
                "Supplier,Lot,Volume,From,Price,Volume discount / Alder,Tins,900,1,10, / Alder,Tins,900,500,,5% / Alder,Jars,300,1,11, / Birch,Tins,900,1,12,",
                "Supplier,Lot,Volume,From,Price,Discount % / Alder,Tins,900,1,10,0 / Alder,Tins,900,500,9.5,5 / Alder,Jars,300,1,11,0 / Birch,Tins,900,1,12,0",
                "Supplier,Volume,From,Price,Discount % / Alder,900,1,10,0 / Alder,900,500,10,5 / Birch,900,1,12,0"
            })
    void aDiscountAtABreakComesOffAListPriceOnce(String table) {
        Project project = start(table).project();
        Provider alder = project.providers().get(0);
        assertThat(alder.quote(project.lots().get(0).id()).breaks()).containsExactly(new PriceBreak(500, 9.5));
        assertThat(Rankings.of(project)
                        .first()
                        .standing(alder.id())
                        .orElseThrow()
                        .unitCost())
                .isEqualTo(10);
    }

    @Test
    void usualWordsForOneFigureLineUpAndOthersCanBeJoined() {
        List<Book> books = List.of(
                Sheets.book(
                        "Alder.csv",
                        "Lot,Volume,Price,Capacity,Turnaround (days),Damage / North,100,10,80,5,2 / South,50,11,40,5,2"),
                Sheets.book(
                        "Birch.csv",
                        "Lot,Volume,Price,Max units,TAT days,Breakage / North,100,12,70,7,3 / South,50,9,30,7,3"));
        SourceTable table = BidTables.find(books, null);
        assertThat(SameColumn.possibleIn(table)).containsExactly(new SameColumn("Damage", "Breakage"));
        assertThat(Sheets.said(Sheets.start(books), Finding.Kind.CHECK))
                .anyMatch(said -> said.startsWith("Only some of the files have \"Breakage\"."));
        SourceTable joined = SameColumn.possibleIn(table).get(0).joinedIn(table);
        assertThat(IntStream.range(0, joined.columns()).mapToObj(column -> joined.text(2, column)))
                .containsExactly("Birch", "North", "100", "12", "70", "7", "3");
        assertThat(SameColumn.possibleIn(joined)).isEmpty();
    }

    @Test
    void aBidderWithoutTheCapacityThatOthersGiveIsNamed() {
        ProviderImport read = Sheets.start(List.of(
                Sheets.book("Alder.csv", "Lot,Volume,Price,Capacity / North,100,10,80 / South,50,11,40"),
                Sheets.book("Birch.csv", "Lot,Volume,Price,Can do / North,100,12,70 / South,50,9,30")));
        assertThat(Sheets.said(read, Finding.Kind.CHECK))
                .contains("No capacity was found, so there is no limit, for Birch.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Our charge per item,Working days to return", "Offer,Duration"})
    void oneBiddersStrangeHeadingsAreNoProviders(String headings) {
        String bids = " / North,100,10,5 / South,50,11,6";
        SourceTable table = BidTables.find(
                List.of(
                        Sheets.book("Alder.csv", "Lot,Volume,Price,Turnaround" + bids),
                        Sheets.book("Birch.csv", "Lot,Volume,Price,Turnaround" + bids),
                        Sheets.book("Cedar.csv", "Lot,Volume," + headings + bids)),
                null);
        assertThat(table.cells(0).map(cell -> cell.text()).distinct()).containsExactly("Alder", "Birch", "Cedar");
    }
}
