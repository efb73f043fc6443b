package app.backhaul.ui.importing;

import app.backhaul.io.bids.layout.MatrixColumns;
import app.backhaul.io.bids.layout.Rearranged;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.TableFinder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table with the first guesses about it. Making one reads the whole table, so it is done in the background.
 *
 * @param areas all the tables on its sheet
 * @param words for each column, the few words that it is made of, if it is
 * @param bidders in a matrix as it is written, the columns that could be providers'
 */
record Survey<T>(
        SourceTable table,
        List<Area> areas,
        List<ColumnChoice<T>> guesses,
        List<List<String>> words,
        ImportOptions.Repeats repeats,
        List<Integer> bidders) {
    private static final int MOST_WORDS = 15;

    static <T> Survey<T> of(SourceTable table, Destination<T> destination) {
        table.checkWidth();
        List<ColumnChoice<T>> guesses = destination.guess(table);
        List<List<String>> words = IntStream.range(0, table.columns())
                .mapToObj(table::words)
                .map(all -> all.size() > MOST_WORDS ? List.<String>of() : all)
                .toList();
        return new Survey<>(
                table,
                TableFinder.find(table.sheet()),
                guesses,
                words,
                destination.repeats(table, guesses),
                Rearranged.is(table, Rearranged.Kind.MATRIX) ? MatrixColumns.candidates(table.asWritten()) : List.of());
    }
}
