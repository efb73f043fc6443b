package app.backhaul.report;

import app.backhaul.charts.ChartTheme;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/**
 * One answer: a plain sentence, over a chart, a table or both.
 *
 * @param sheet its name in a workbook, which other files may refer to and so outlasts a change of title
 */
public record Section(
        String title, String sentence, @Nullable Function<ChartTheme, JFreeChart> chart, Table table, String sheet) {

    public Section(String title, String sentence, @Nullable Function<ChartTheme, JFreeChart> chart, Table table) {
        this(title, sentence, chart, table, title);
    }

    static Section of(String title, String sentence, Table table) {
        return new Section(title, sentence, null, table);
    }

    /** For a question that has no answer yet. */
    public static Section note(String title, String sentence) {
        return of(title, sentence, Table.EMPTY);
    }

    Section withTable(Table other) {
        return new Section(title, sentence, chart, other, sheet);
    }
}
