package app.backhaul.io.bids;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.formula.Formulas;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.Reading;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.ProjectFromTable;
import app.backhaul.io.starting.Role;
import app.backhaul.io.starting.Roles;
import app.backhaul.io.starting.TableShape;
import app.backhaul.io.table.Book;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Made-up tables, read as the preview would first read them. In a table's text, a line break may be written as " / ". */
final class Sheets {
    static final ImportOptions UPDATE =
            new ImportOptions(ImportOptions.Mode.UPDATE, ImportOptions.Repeats.REFUSE, null);
    static final ImportOptions REPLACE = UPDATE.withMode(ImportOptions.Mode.REPLACE);

    private Sheets() {}

    static Book book(String name, String text) {
        return new Book(
                name, Book.ofClipboard(text.replace(" / ", "\n"), rows -> {}).sheets(), null);
    }

    static Book book(Path file) {
        return Book.read(file, null, rows -> {});
    }

    static ProviderImport start(String text, Reading... readings) {
        return start(List.of(book("bids.csv", text)), readings);
    }

    static ProviderImport start(List<Book> books, Reading... readings) {
        SourceTable table = BidTables.find(books, null);
        List<ColumnChoice<Role>> columns = Roles.guess(table);
        return ProjectFromTable.of(
                table,
                columns,
                with(UPDATE.withRepeats(TableShape.of(table, columns).repeats()), readings),
                FirstPlan.UNSAID);
    }

    static ProviderImport into(Project project, String text, Reading... readings) {
        return into(project, List.of(book("bids.csv", text)), with(UPDATE, readings));
    }

    static ProviderImport into(Project project, List<Book> books, ImportOptions options) {
        SourceTable table = BidTables.find(books, project);
        return BidMatches.preview(project, table, BidMatches.guess(table, project), options);
    }

    static Project settled(ProviderImport read) {
        assertThat(read.findings()).noneMatch(finding -> finding.blocks() || finding.kind() == Finding.Kind.UNREADABLE);
        return ProjectCheck.check(read.project());
    }

    static List<String> said(ProviderImport read, Finding.Kind kind) {
        return read.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .map(Finding::message)
                .toList();
    }

    static Provider provider(Project project, String name) {
        return project.providers().stream()
                .filter(provider -> provider.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** "Laptops 400: Alder 10, Birch 12 11@250; Phones ...", with each unit cost and its breaks. */
    static String prices(Project project) {
        Formulas formulas = new Formulas(project);
        return project.lots().stream()
                .map(lot -> (lot.name() + " " + lot.returns()).strip() + ": "
                        + project.providers().stream()
                                .filter(provider -> provider.quote(lot.id()) != null)
                                .map(provider -> provider.name() + " "
                                        + plain(formulas.evaluate(provider, lot).unitCost())
                                        + provider.quote(lot.id()).breaks().stream()
                                                .map(step -> " " + plain(step.unitCost()) + "@" + step.from())
                                                .collect(Collectors.joining()))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    private static String plain(double value) {
        return String.valueOf(value).replaceFirst("\\.0$", "");
    }

    private static ImportOptions with(ImportOptions options, Reading... readings) {
        ImportOptions all = options;
        for (Reading reading : readings) {
            all = all.with(reading);
        }
        return all;
    }
}
