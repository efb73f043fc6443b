package app.backhaul.io.bids;

import static app.backhaul.io.bids.Sheets.UPDATE;
import static app.backhaul.io.bids.Sheets.book;
import static app.backhaul.io.bids.Sheets.into;
import static app.backhaul.io.bids.Sheets.provider;
import static app.backhaul.io.bids.Sheets.said;
import static app.backhaul.io.bids.Sheets.settled;
import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.analysis.Job;
import app.backhaul.editing.Field;
import app.backhaul.io.export.Export;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Delimited;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.DecimalMark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A blank sheet goes out to a provider, and comes back. */
class BidSheetTest {
    private static final Project TENDER = ProjectFile.read(Path.of("sample-projects/electronics-tender.backhaul"))
            .project();
    private static final String KESTREL = "Kestrel Logistics";

    @TempDir
    Path folder;

    private List<Book> sheets(Project project) {
        return Export.bidSheets(project, folder, Job.UNATTENDED).stream()
                .map(Sheets::book)
                .toList();
    }

    /** As the provider would type: each entry is a row's first cell, a column's heading or nothing for the cell beside, and the text. */
    private static Book filled(Book blank, String... entries) {
        Sheet sheet = blank.sheets().get(0);
        List<List<String>> rows = IntStream.range(0, sheet.whole().height())
                .<List<String>>mapToObj(row -> IntStream.range(0, sheet.whole().width())
                        .mapToObj(column -> sheet.at(row, column).text())
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
        List<String> headings = rows.stream()
                .filter(row -> row.get(0).equals("Lot"))
                .findFirst()
                .orElseThrow();
        for (String entry : entries) {
            String[] parts = entry.split("\\|", -1);
            rows.stream()
                    .filter(row -> row.get(0).equals(parts[0]))
                    .findFirst()
                    .orElseThrow()
                    .set(parts[1].isEmpty() ? 1 : headings.indexOf(parts[1]), parts[2]);
        }
        return book("back.csv", Delimited.write(rows, '\t'));
    }

    @Test
    void itHoldsNothingButTheLots() {
        List<Book> sheets = sheets(TENDER);
        assertThat(sheets).hasSize(TENDER.providers().size() + 1);
        Sheet sheet = sheets.get(1).sheets().get(0);
        List<Entry> cells = IntStream.range(0, sheet.whole().height())
                .boxed()
                .flatMap(row -> sheet.row(row).cells().stream())
                .toList();
        assertThat(cells)
                .filteredOn(Entry::isNumber)
                .map(cell -> cell.number().under(DecimalMark.POINT).doubleValue())
                .containsExactlyElementsOf(TENDER.lots().stream()
                        .flatMap(lot -> Stream.of((double) lot.returns(), lot.weight(), lot.load()))
                        .toList());
        assertThat(TENDER.providers())
                .map(Provider::name)
                .filteredOn(name -> cells.stream().anyMatch(cell -> cell.text().contains(name)))
                .containsExactly(KESTREL);
    }

    @Test
    void untouchedItChangesNothing() {
        for (Project project : List.of(
                TENDER,
                Cases.load("published"),
                TENDER.withEachProvider(provider -> provider.withName("=" + provider.name() + ": 5/6")))) {
            List<Book> sheets = sheets(project);
            for (List<Book> back :
                    List.of(sheets, sheets.subList(0, 1), sheets.subList(sheets.size() - 1, sheets.size()))) {
                ProviderImport read = into(project, back, UPDATE);
                assertThat(settled(read)).isEqualTo(project);
                assertThat(read.summary()).isEqualTo("Nothing changes.");
            }
        }
    }

    @Test
    void partlyFilledItChangesOnlyThat() {
        ProviderImport read = into(
                TENDER,
                List.of(filled(
                        sheets(TENDER).get(1),
                        "Capacity||7000",
                        "Rebate 1 from||3000",
                        "Rebate 1 (%)||2.5%",
                        "Laptops, North|Handling price ($/product)|15.9",
                        "Laptops, North|Break 1 from|1000",
                        "Laptops, North|Break 1 unit cost|16.5",
                        "Phones, North|Handling price ($/product)|no bid",
                        "Monitors, South|Capacity|500")),
                UPDATE);
        Provider before = provider(TENDER, KESTREL);
        assertThat(settled(read))
                .isEqualTo(TENDER.withProvider(
                        before.id(),
                        provider -> provider.withTerm(Term.CAPACITY, 7000.0)
                                .withRebates(List.of(new Rebate(3000, 0.025)))
                                .withChangedQuote(
                                        "laptopsNorth",
                                        quote -> quote.withValue("handling", 15.9)
                                                .withBreaks(List.of(new PriceBreak(1000, 16.5))))
                                .withQuote("phonesNorth", null)
                                .withChangedQuote(
                                        "monitorsSouth", quote -> quote.withTerm(QuoteTerm.CAPACITY, 500.0))));
        assertThat(said(read, Finding.Kind.CHANGE))
                .contains(
                        "Kestrel Logistics for Laptops, North: from $17.54 to $17.34 ($16.50 at 1,000+).",
                        "Kestrel Logistics: Capacity from 6,500 to 7,000.");
    }

    @Test
    void aNewcomerBidsForWhatItPrices() {
        List<Book> sheets = sheets(TENDER);
        Project next = settled(into(
                TENDER,
                List.of(filled(
                        sheets.get(sheets.size() - 1),
                        "Provider||Fir Freight",
                        "Certified data wiping (yes/no)||yes",
                        "On-time pickup (%)||96%",
                        "Phones, South|Handling price ($/product)|5",
                        "Phones, South|Transport rate ($/kg)|1",
                        "Phones, North|Days to collect (days)|3",
                        "Phones, South|Returns in the lot|10")),
                UPDATE));
        assertThat(next.lots()).isEqualTo(TENDER.lots());
        assertThat(provider(next, "Fir Freight").values()).isEqualTo(Map.of("wiping", 1.0, "onTime", 96.0));
        assertThat(provider(next, "Fir Freight").quotes())
                .isEqualTo(Map.of(
                        "phonesSouth", Quote.EMPTY.withValue("handling", 5.0).withValue("transport", 1.0)));
    }

    @Test
    void aProjectOfOneLotStaysOne() {
        Project project = Cases.load("published");
        String cost = Field.of(project.criteria().get(0)).heading();
        Project next = settled(into(
                project,
                List.of(filled(
                        sheets(project).get(0),
                        "Capacity||750",
                        "All returns|" + cost + "|24",
                        "All returns|Break 1 from|500",
                        "All returns|Break 1 unit cost|20")),
                UPDATE));
        assertThat(next)
                .isEqualTo(project.withProvider(
                        project.providers().get(0).id(),
                        provider -> provider.withTerm(Term.CAPACITY, 750.0)
                                .withValue(project.criteria().get(0).id(), 24.0)
                                .withChangedQuote(
                                        Lot.SOLE, quote -> quote.withBreaks(List.of(new PriceBreak(500, 20))))));
    }

    @Test
    void aSimpleProjectsProviderSheetHasNoTraceOfLots() {
        Project project = Cases.load("published");
        assertThat(ProviderSheet.of(project).headings())
                .isEqualTo(Field.entered(project).stream().map(Field::heading).toList());
    }
}
