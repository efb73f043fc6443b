package app.backhaul.io.starting;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Book;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** First readings of made-up tables. A role with a question mark is one that the user is asked about. */
class RolesTest {
    @TempDir
    Path folder;

    private static SourceTable table(String rows) {
        return new TableSearch(Book.ofClipboard(rows.replace(" / ", "\n"), count -> {}), null).best();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Supplier ID,Supplier name,Price / V1,Alder,10 / V2,Birch,11|LEFT_OUT NAME COST",
                "PO number,Contact name,Vendor country,Vendor,Rate / P1,Ann,DE,Alder,10 / P2,Bo,FR,Birch,11 / P3,Cy,IT,Alder,12|LEFT_OUT LEFT_OUT LEFT_OUT NAME COST",
                "Product name,Carrier code,Price / Laptop,ALD,10 / Phone,BIR,11|LEFT_OUT NAME COST",
                "Company,Supplier,Price / Ours,Alder,10 / Ours,Birch,11|LEFT_OUT NAME COST",
                "Supplier,Carrier,Price / Alder,Fir,10 / Birch,Elm,11|NAME? LEFT_OUT? COST",
                "Nr,Firmenname,Stückpreis,Lieferzeit,Kapazität / 1,Alder,10,3,500 / 2,Birch,11,4,600|LEFT_OUT NAME COST SMALLER CAPACITY",
                "Product,Price / Laptop,10 / Phone,11|NAME? COST",
                "Carrier,Minimum charge,Setup fee,Total cost,Unit price / Alder,40,100,900,9 / Birch,250,50,200,2|NAME SMALLER FIXED_COST SMALLER COST",
                "Supplier,Price score,Price variance,Cost savings,Price (1-5) / Alder,95,3,10,2 / Birch,60,4,20,3|NAME LARGER SMALLER LARGER KEPT?",
                "Supplier,Price,Quality,Delivery time / Alder,5,4,3 / Birch,2,5,4|NAME KEPT? LARGER SMALLER",
                "Supplier,Current unit cost,Current volume,Price / Alder,12,300,10 / Birch,13,0,11|NAME COST_TODAY RETURNS_TODAY COST",
                "Supplier,Price,First-time fix rate,Right first time,First-pass failures,Repair time / Alder,12,91,95,3,4 / Birch,13,97,92,5,6|NAME COST LARGER LARGER SMALLER SMALLER",
                "Supplier,Previous price,Current price / Alder,12,10 / Birch,13,11|NAME SMALLER COST",
                "Supplier,Unit price,Negotiated price,Max supply / Alder,12,11,300 / Birch,13,10,400|NAME SMALLER? SMALLER? CAPACITY",
                "Supplier,Price（1-5）,Base rate / Alder,2,11 / Birch,3,10|NAME KEPT? COST",
                "Supplier,Shipping cost,Price / Alder,2,10 / Birch,3,11|NAME SMALLER COST",
                "Supplier,Price 2025,Price 2026 / Alder,10,11 / Birch,30,31|NAME SMALLER? SMALLER?",
                "Supplier,Total cost,Lead time / Alder,1000,3 / Birch,3000,4|NAME SMALLER? SMALLER",
                "Supplier,Price,Service time,Warranty days,Risk score,Zork / Alder,10.5,3,90,20,1 / Birch,11,4,60,30,2|NAME COST SMALLER LARGER KEPT? KEPT?",
                "Supplier,Capacity utilization,Truck capacity (kg),Monthly capacity / Alder,80,900,500 / Birch,70,800,600|NAME KEPT? LARGER CAPACITY",
                "Supplier,Certified,ISO 9001,Region,Quality,Risk / Alder,Yes,1,N,Good,Low / Birch,No,0,S,Poor,High|NAME YES_NO YES_NO LEFT_OUT LARGER SMALLER",
                "Supplier,Pickup,Year,Currency / Alder,1 day,2026,EUR / Birch,5 days,2026,EUR|NAME SMALLER KEPT LEFT_OUT",
                "Features,S1,S2,S3 / F1,100,200,100 / F2,2,3,4|NAME LARGER? LARGER?"
            })
    void columnsAreJudgedByHeadingAndContent(String rows, String roles) {
        assertThat(Roles.guess(table(rows)).stream()
                        .map(choice -> choice.target() + (choice.doubt() == ColumnChoice.Doubt.NONE ? "" : "?"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(roles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Carrier,Price,On-time rate / Alder Freight,12,0.9 / Birch Freight,10,0.8 / Cedar Freight,11,0.95|false",
                "Carrier,K1,K2 / Quality Freight,12,0.9 / On Time Service,10,0.8 / Low Cost Recovery,11,0.95|false",
                "Supplier,Price 2025,Price 2026 / Alder,10,11 / Birch,300,310|false",
                ",K1,K2 / Alder,3,4 / Birch,4,3|false",
                "Carrier,Alder Freight,Birch Freight / Price,12,10 / On-time rate,0.9,0.8|true",
                "Provider,Alder,Birch / Root,4,5 / Collection cost,25,15 / Disposal cost,0.1,0.2|true",
                ",Alder,Birch / K1,500,600 / K2,0.9,0.8 / K3,12,14|true"
            })
    void theWayIsNeverJudgedByProvidersNames(String rows, boolean transposed) {
        assertThat(table(rows))
                .extracting(SourceTable::transposed, SourceTable::isWayInDoubt)
                .containsExactly(transposed, false);
    }

    @Test
    void whereHeadingAndContentDisagreeTheUserIsAsked() {
        assertThat(table("Supplier,X,Y / P,500,600 / Q,0.9,0.8 / R,12,14").isWayInDoubt())
                .isTrue();
    }

    @Test
    void theSheetWithProvidersBeatsLargerOnes() throws IOException {
        Path file = folder.resolve("book.xlsx");
        Map<String, String> sheets = new LinkedHashMap<>();
        sheets.put("Stock", "Product,Price,Lead time,Defects" + " / Item,10,3,1".repeat(300));
        sheets.put("Orders", "Order,Supplier,Price" + " / A1,Alder,10".repeat(300));
        sheets.put("Contacts", "Supplier,Phone / Alder,5550101 / Birch,5550102");
        sheets.put("Sheet4", "Supplier,Price,Lead time / Alder,10,3 / Birch,11,4");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                String[] lines = rows.split(" / ", -1);
                for (int row = 0; row < lines.length; row++) {
                    String[] cells = lines[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            });
        }
        assertThat(new TableSearch(Book.read(file, null, rows -> {}), null)
                        .best()
                        .sheet()
                        .name())
                .isEqualTo("Sheet4");
    }
}
