package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.Palette;
import app.backhaul.charts.Typeface;
import app.backhaul.report.Cell;
import app.backhaul.report.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Draws a table over as many pages as it needs. One that is too wide is cut into strips that each repeat the first column. */
final class PdfTable {
    private static final PdfText.Style BODY = new PdfText.Style(Typeface.REGULAR, 8.5f, ChartTheme.LIGHT.text());
    private static final PdfText.Style HEADING = new PdfText.Style(Typeface.BOLD, 8, ChartTheme.LIGHT.muted());
    private static final PdfText.Style TOTALS = new PdfText.Style(Typeface.BOLD, 8.5f, ChartTheme.LIGHT.text());
    private static final float PADDING = 4;
    private static final float DOT = 9;
    private static final float NARROWEST_TEXT = 105;
    private static final int MOST_LINES = 12;

    private final PdfPages pages;
    private final PdfText text;
    private final Table table;
    private final float[] least;
    private final float[] wanted;
    private final boolean[] numeric;

    PdfTable(PdfPages pages, PdfText text, Table table) {
        this.pages = pages;
        this.text = text;
        this.table = table;
        int columns = table.headings().size();
        least = new float[columns];
        wanted = new float[columns];
        numeric = new boolean[columns];
        for (int c = 0; c < columns; c++) {
            numeric[c] = table.isNumeric(c);
            float body = table.totals().isEmpty()
                    ? 0
                    : text.width(table.totals().get(c).display(), TOTALS);
            for (List<Cell> row : table.rows()) {
                body = Math.max(body, text.width(row.get(c).display(), BODY) + indent(row.get(c), c));
            }
            String heading = table.headings().get(c);
            float longestWord = (float) Arrays.stream(heading.split(" ", -1))
                    .mapToDouble(word -> text.width(word, HEADING))
                    .max()
                    .orElse(0);

            least[c] = Math.min(NARROWEST_TEXT, Math.max(body, longestWord + indent(Cell.BLANK, c))) + 2 * PADDING + 1;
            wanted[c] = Math.max(body, text.width(heading, HEADING) + indent(Cell.BLANK, c)) + 2 * PADDING + 1;
        }
    }

    void draw(Job job) throws IOException {
        // Where rows are quotes, it takes the lot and the provider to tell them apart.
        List<Integer> keys = least.length > 1 && table.rows().get(0).get(1).series() >= 0 ? List.of(0, 1) : List.of(0);
        List<Integer> strip = new ArrayList<>();
        for (int c = 0; c < least.length; c++) {
            if (strip.size() > keys.size() && sum(strip, least) + least[c] > PdfPages.WIDTH) {
                draw(strip, job);
                strip = new ArrayList<>(keys);
            }
            strip.add(c);
        }
        draw(strip, job);
    }

    private void draw(List<Integer> columns, Job job) throws IOException {
        float[] widths = widths(columns);
        List<Cell> headings = table.headings().stream().map(Cell::text).toList();
        pages.need(70);
        row(headings, columns, widths, HEADING);
        for (List<Cell> row : table.rows()) {
            job.checkRunning();
            if (pages.need(height(lines(row, columns, widths, BODY), BODY))) {
                row(headings, columns, widths, HEADING);
            }
            row(row, columns, widths, BODY);
        }
        if (!table.totals().isEmpty()) {
            pages.need(20);
            row(table.totals(), columns, widths, TOTALS);
        }
        pages.down(14);
    }

    /** Room beyond the least goes to the columns that would otherwise wrap, the nearly satisfied first. */
    private float[] widths(List<Integer> columns) {
        float[] widths = least.clone();
        float spare = PdfPages.WIDTH - sum(columns, least);
        List<Integer> byNeed = columns.stream()
                .sorted(Comparator.comparingDouble(c -> wanted[c] - least[c]))
                .toList();
        for (int i = 0; i < byNeed.size(); i++) {
            int c = byNeed.get(i);
            float extra = Math.min(wanted[c] - least[c], spare / (byNeed.size() - i));
            widths[c] += extra;
            spare -= extra;
        }
        for (int c : columns) {
            widths[c] += spare / columns.size();
        }
        return widths;
    }

    private void row(List<Cell> cells, List<Integer> columns, float[] widths, PdfText.Style style) throws IOException {
        List<List<String>> lines = lines(cells, columns, widths, style);
        float height = height(lines, style);
        float x = PdfPages.LEFT;
        for (int i = 0; i < columns.size(); i++) {
            int c = columns.get(i);
            Cell cell = cells.get(c);
            if (cell.grade() != null) {
                pages.fill(ChartTheme.LIGHT.wash(cell.grade()), x + 0.5f, 0, widths[c] - 1, height);
            }
            if (cell.series() >= 0) {
                pages.fill(Palette.series(cell.series()), x + PADDING, 5.5f, 5, 5);
            }
            for (int n = 0; n < lines.get(i).size(); n++) {
                String line = lines.get(i).get(n);
                float left =
                        numeric[c] ? x + widths[c] - PADDING - text.width(line, style) : x + PADDING + indent(cell, c);
                pages.write(line, style, left, 2.5f + n * style.size() * PdfPages.LEADING);
            }
            x += widths[c];
        }
        pages.fill(
                !style.equals(BODY) ? ChartTheme.LIGHT.muted() : ChartTheme.LIGHT.grid(),
                PdfPages.LEFT,
                height - 0.5f,
                PdfPages.WIDTH,
                0.5f);
        pages.down(height);
    }

    private List<List<String>> lines(List<Cell> cells, List<Integer> columns, float[] widths, PdfText.Style style) {
        return columns.stream()
                .map(c -> {
                    List<String> lines =
                            text.wrap(cells.get(c).display(), style, widths[c] - 2 * PADDING - indent(cells.get(c), c));
                    return lines.size() <= MOST_LINES
                            ? lines
                            : Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("…"))
                                    .toList();
                })
                .toList();
    }

    /** Room for a provider's mark, or to keep text clear of the figures on its left. */
    private float indent(Cell cell, int column) {
        return cell.series() >= 0 || (column > 0 && numeric[column - 1] && !numeric[column]) ? DOT : 0;
    }

    private static float height(List<List<String>> lines, PdfText.Style style) {
        return lines.stream().mapToInt(List::size).max().orElse(1) * style.size() * PdfPages.LEADING + 5;
    }

    private static float sum(List<Integer> columns, float[] widths) {
        return (float) columns.stream().mapToDouble(c -> widths[c]).sum();
    }
}
