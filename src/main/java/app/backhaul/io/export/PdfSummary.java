package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.report.Section;
import app.backhaul.report.Summary;
import java.io.IOException;
import java.io.OutputStream;

/** The summary as a PDF of at most two pages. */
final class PdfSummary {
    private static final int MOST_PAGES = 2;
    private static final int[] ROWS_TO_TRY = {40, 24, 16, 10, 6, 3, 1};
    private static final int LONGEST_TITLE = 120;
    private static final int LONGEST_PARAGRAPH = 500;

    private PdfSummary() {}

    /** How much fits depends on how names wrap, so it is laid out with ever fewer rows until it does. */
    static void write(Summary summary, Job job, OutputStream out) throws IOException {
        for (int rows : ROWS_TO_TRY) {
            try (PdfSheet sheet = new PdfSheet(job)) {
                Summary shortened = summary.shortened(rows);
                draw(shortened, sheet);
                // The chart repeats the first table, and is not worth a page of its own.
                if (sheet.hasRoomForChart(shortened.plan())) {
                    sheet.chart(shortened.plan());
                }
                sheet.finish(summary.evaluation().project().name());
                if (sheet.pageCount() <= MOST_PAGES || rows == 1) {
                    sheet.save(out);
                    return;
                }
            }
        }
    }

    /** Without its chart. */
    static void draw(Summary summary, PdfSheet sheet) throws IOException {
        sheet.heading("RETURNS PLAN", cut(summary.evaluation().project().name(), LONGEST_TITLE));
        for (String line : summary.lead()) {
            sheet.pages().paragraph(cut(line, LONGEST_PARAGRAPH), PdfSheet.LEAD, 6);
        }
        for (String note : summary.notes()) {
            sheet.pages().paragraph(cut(note, LONGEST_PARAGRAPH), PdfSheet.BODY, 4);
        }
        sheet.pages().down(8);
        sheet.table(summary.plan().table());
        for (Section section : summary.details()) {
            sheet.section(section);
        }
    }

    private static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }
}
