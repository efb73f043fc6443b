package app.backhaul.ui.importing;

import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.TableFinder;
import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A table with the first guesses about it. Making one reads the whole table, so it is done in the background. */
record Survey<T>(SourceTable table, List<Area> areas, List<ColumnChoice<T>> guesses, List<List<String>> words) {
    private static final int MOST_COLUMNS = 400;
    private static final int MOST_WORDS = 15;

    static <T> Survey<T> of(SourceTable table, Destination<T> destination) {
        if (table.columns() > MOST_COLUMNS) {
            throw new BadInputException("Read this way, the table has " + Numbers.whole(table.columns())
                    + " columns, and a project has at most " + Ceilings.CRITERIA
                    + " criteria. Check which way the providers run.");
        }
        List<T> targets = destination.guess(table);
        List<List<String>> words = IntStream.range(0, table.columns())
                .mapToObj(table::words)
                .map(all -> all.size() > MOST_WORDS ? List.<String>of() : all)
                .toList();
        // A project that exists has its own scale, to which made-up numbers for words would not be true.
        List<ColumnChoice<T>> guesses = IntStream.range(0, table.columns())
                .mapToObj(c -> new ColumnChoice<>(
                        targets.get(c),
                        Match.Scale.AUTOMATIC,
                        destination.project() == null ? Match.guessWords(table, c) : Map.<String, Double>of()))
                .toList();
        return new Survey<>(table, TableFinder.find(table.sheet()), guesses, words);
    }
}
