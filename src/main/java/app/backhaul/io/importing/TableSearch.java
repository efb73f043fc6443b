package app.backhaul.io.importing;

import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Sheet;
import app.backhaul.io.table.TableFinder;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among a workbook's tables, and the two ways that each can lie. With no project, it looks for a list of providers. */
public final class TableSearch {
    private static final int HEADING_ROWS_TRIED = 4;
    /** A heading that the project knows outweighs all likenesses. */
    private static final double MATCH_WEIGHT = 1000;
    /** The lead that one way needs over the other for nobody to be asked. */
    private static final double CLEAR_LEAD = 0.75;

    private record Candidate(SourceTable table, double fit) {}

    private final Book book;
    private final @Nullable ColumnMatcher matcher;

    public TableSearch(Book book, @Nullable Project project) {
        this.book = book;
        this.matcher = project == null ? null : new ColumnMatcher(project);
    }

    public SourceTable best() {
        return bestOn(book.sheets());
    }

    public SourceTable bestOn(List<Sheet> sheets) {
        List<Candidate> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (Area area : TableFinder.find(sheet)) {
                candidates.add(candidate(at(sheet, area)));
                for (int skip = 1;
                        matcher != null && skip < HEADING_ROWS_TRIED && area.top() + skip < area.bottom();
                        skip++) {
                    SourceTable lower =
                            new SourceTable(book, sheet, area.withRows(area.top() + skip, area.bottom()), false);
                    // Only the project's own headings are reason enough to skip rows.
                    candidates.add(new Candidate(lower, MATCH_WEIGHT * (matches(lower) - 0.5)));
                }
            }
        }
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::fit))
                .map(Candidate::table)
                .orElseThrow(() -> new BadInputException("There is no table in " + book.name()
                        + (sheets.size() == 1 && !sheets.get(0).name().isEmpty()
                                ? ", sheet " + sheets.get(0).name()
                                : "")
                        + ". A table has a row of headings, and under it a row for each provider."));
    }

    /** These very cells, lying the way that fits best. */
    public SourceTable at(Sheet sheet, Area area) {
        SourceTable inRows = new SourceTable(book, sheet, area, false);
        SourceTable inColumns = inRows.withTransposed(true);
        if (isTooWide(inRows) || isTooWide(inColumns)) {
            return isTooWide(inColumns) ? inRows : inColumns;
        }
        double lead = MATCH_WEIGHT * (matches(inRows) - matches(inColumns))
                + Likeness.ofWay(inRows)
                - Likeness.ofWay(inColumns);
        SourceTable better = lead >= 0 ? inRows : inColumns;
        return Math.abs(lead) < CLEAR_LEAD ? better.inDoubt() : better;
    }

    private Candidate candidate(SourceTable table) {
        return new Candidate(
                table,
                isTooWide(table)
                        ? -MATCH_WEIGHT
                        : MATCH_WEIGHT * matches(table)
                                + Likeness.toProviders(table)
                                - (table.sheet().isHidden() ? 100 : 0));
    }

    private long matches(SourceTable table) {
        return matcher == null || isTooWide(table) ? 0 : matcher.known(table);
    }

    /** Judging is slow for thousands of headings, and so many are providers and not criteria anyway. */
    private static boolean isTooWide(SourceTable table) {
        return table.columns() > 3 * Ceilings.CRITERIA;
    }
}
