package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.charts.ChartImage;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.Palette;
import app.backhaul.charts.Typeface;
import app.backhaul.model.criteria.Grade;
import app.backhaul.report.Section;
import app.backhaul.report.Table;
import app.backhaul.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import org.apache.pdfbox.pdmodel.PDDocument;

/** One PDF in the making, with the styles and pieces that the summary, the report and the letters share. */
final class PdfSheet implements AutoCloseable {
    static final ChartTheme THEME = ChartTheme.LIGHT;
    static final PdfText.Style TITLE = new PdfText.Style(Typeface.BOLD, 21, THEME.text());
    static final PdfText.Style CHAPTER = new PdfText.Style(Typeface.BOLD, 16, Palette.of(Grade.IDEAL));
    static final PdfText.Style LEAD = new PdfText.Style(Typeface.BOLD, 12, THEME.text());
    static final PdfText.Style BODY = new PdfText.Style(Typeface.REGULAR, 10, THEME.text());
    static final PdfText.Style SMALL = new PdfText.Style(Typeface.REGULAR, 8.5f, THEME.muted());
    static final int CHART_WIDTH = 760;

    private static final int MOST_COLUMNS_UNDER_A_CHART = 9;
    private static final int ROWS_KEPT_TOGETHER = 12;
    private static final double FLATTEST = 0.7;

    private final PDDocument document = new PDDocument();
    private final PdfText text;
    private final PdfPages pages;
    private final Job job;

    PdfSheet(Job job) throws IOException {
        this.job = job;
        text = new PdfText(document);
        pages = new PdfPages(document, text);
    }

    PdfPages pages() {
        return pages;
    }

    int pageCount() {
        return document.getNumberOfPages();
    }

    /** What kind of paper this is, today's date, and its title. */
    void heading(String kind, String title) throws IOException {
        pages.paragraph(kind + ", " + Numbers.date(LocalDate.now(ZoneId.systemDefault())), SMALL, 2);
        pages.paragraph(title, TITLE, 10);
    }

    void section(Section section) throws IOException {
        job.checkRunning();
        pages.need(
                section.chart() == null
                        ? 90
                                + 17f
                                        * Math.min(
                                                ROWS_KEPT_TOGETHER,
                                                section.table().rows().size())
                        : 70 + chartHeight(section) * PdfPages.WIDTH / CHART_WIDTH);
        pages.paragraph(section.title(), LEAD, 2);
        pages.paragraph(section.sentence(), BODY, 6);
        chart(section);
        if (section.chart() != null && section.table().headings().size() > MOST_COLUMNS_UNDER_A_CHART) {
            pages.paragraph("The figures behind this chart are in the workbook.", SMALL, 14);
        } else {
            table(section.table());
        }
    }

    void table(Table table) throws IOException {
        if (table.rows().isEmpty()) {
            pages.down(8);
        } else {
            new PdfTable(pages, text, table).draw(job);
        }
    }

    /** Whether the chart can go on this page. */
    boolean hasRoomForChart(Section section) {
        return roomForChart() >= FLATTEST * chartHeight(section);
    }

    private int roomForChart() {
        return (int) (pages.room() * CHART_WIDTH / PdfPages.WIDTH) - 1;
    }

    void chart(Section section) throws IOException {
        if (section.chart() != null) {
            // A little flatter is better than alone on a new page.
            int height =
                    hasRoomForChart(section) ? Math.min(roomForChart(), chartHeight(section)) : chartHeight(section);
            pages.picture(ChartImage.of(section.chart().apply(THEME), CHART_WIDTH, height));
        }
    }

    /** Adds the footers; nothing can be written after this. */
    void finish(String title) throws IOException {
        if (text.lostCharacters()) {
            pages.paragraph(
                    "A question mark in a name stands for a character that no font on this computer has.", SMALL, 0);
        }
        pages.finish(title, SMALL);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Backhaul");
    }

    void save(OutputStream out) throws IOException {
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private static int chartHeight(Section section) {
        return Math.min(340, 110 + 22 * section.table().rows().size());
    }
}
