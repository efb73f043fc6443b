package app.backhaul.ui.importing;

import app.backhaul.io.bids.layout.BidMatrix;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.bids.layout.SameColumn;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.importing.TableSearch;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.model.Project;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways to correct where a table is and how it lies. Each yields the slow work of reading it anew. */
final class SourceChoices {
    private final @Nullable Project project;
    private final Function<Charset, List<Book>> reread;
    private final Supplier<SourceTable> present;
    private final Consumer<Supplier<SourceTable>> chosen;

    SourceChoices(
            @Nullable Project project,
            Function<Charset, List<Book>> reread,
            Supplier<SourceTable> present,
            Consumer<Supplier<SourceTable>> chosen) {
        this.project = project;
        this.reread = reread;
        this.present = present;
        this.chosen = chosen;
    }

    void chooseSheet(Sheet sheet) {
        TableSearch search = search();
        chosen.accept(() -> BidTables.arranged(search.bestOn(List.of(sheet)), project));
    }

    void chooseArea(Area area) {
        TableSearch search = search();
        Sheet sheet = present.get().sheet();
        chosen.accept(() -> BidTables.arranged(search.at(sheet, area), project));
    }

    void chooseWay(boolean providersInColumns) {
        SourceTable from = present.get();
        chosen.accept(() -> from.withTransposed(providersInColumns));
    }

    void chooseMatrix(boolean providersInColumns) {
        SourceTable from = present.get();
        chosen.accept(() -> BidTables.asMatrix(from, providersInColumns, project));
    }

    /** The columns of a matrix that are providers'. */
    void chooseProviders(List<Integer> providers) {
        SourceTable from = present.get().asWritten();
        chosen.accept(() -> BidMatrix.unfolded(from, providers));
    }

    void join(SameColumn pair) {
        SourceTable from = present.get();
        chosen.accept(() -> pair.joinedIn(from));
    }

    void chooseEncoding(Charset encoding) {
        SourceTable from = present.get();
        chosen.accept(() -> {
            // The books are told their encoding, but that is still only a choice, and may be made again.
            List<Book> books = reread.apply(encoding).stream()
                    .map(book -> new Book(book.name(), book.sheets(), encoding))
                    .toList();
            if (Rearranged.isGathered(from)) {
                return BidTables.find(books, project);
            }
            Sheet sheet = books.get(0).sheets().get(from.book().sheets().indexOf(from.sheet()));
            SourceTable read = new SourceTable(
                    books.get(0), sheet, from.area(), from.asWritten().transposed());
            return from.isRearranged() ? BidMatrix.unfolded(read, BidMatrix.chosenIn(from)) : read;
        });
    }

    private TableSearch search() {
        return new TableSearch(present.get().book(), project);
    }
}
