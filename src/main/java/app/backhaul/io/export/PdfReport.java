package app.backhaul.io.export;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Workload;
import app.backhaul.charts.ChartImage;
import app.backhaul.charts.ChartTheme;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.charts.Palette;
import app.backhaul.charts.Typeface;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Grade;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.Report;
import app.backhaul.report.Section;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The report as a PDF, with the decision on its first page. */
final class PdfReport {
    private static final ChartTheme THEME = ChartTheme.LIGHT;
    private static final PdfText.Style TITLE = new PdfText.Style(Typeface.BOLD, 21, THEME.text());
    private static final PdfText.Style CHAPTER = new PdfText.Style(Typeface.BOLD, 16, Palette.of(Grade.IDEAL));
    private static final PdfText.Style LEAD = new PdfText.Style(Typeface.BOLD, 12, THEME.text());
    private static final PdfText.Style BODY = new PdfText.Style(Typeface.REGULAR, 10, THEME.text());
    private static final PdfText.Style SMALL = new PdfText.Style(Typeface.REGULAR, 8.5f, THEME.muted());
    private static final int CHART_WIDTH = 760;
    private static final int ROWS_ON_PAGE_ONE = 16;
    private static final int MOST_PLOTS = 12;
    private static final int MOST_COLUMNS_UNDER_A_CHART = 9;
    private static final int ROWS_KEPT_TOGETHER = 12;

    private final Report report;
    private final Job job;

    PdfReport(Report report, Job job) {
        this.report = report;
        this.job = job;
    }

    void writeTo(OutputStream out) throws IOException {
        Project project = report.evaluation().project();
        try (PDDocument document = new PDDocument()) {
            PdfText text = new PdfText(document);
            PdfPages pages = new PdfPages(document, text);
            decision(pages, text);
            for (Report.Chapter chapter : report.chapters()) {
                pages.down(10);
                pages.need(chapter.sections().get(0).chart() == null ? 200 : 340);
                pages.paragraph(chapter.title(), CHAPTER, 6);
                for (Section section : chapter.sections()) {
                    section(pages, text, section);
                }
            }
            plots(pages);
            if (text.lostCharacters()) {
                pages.paragraph(
                        "A question mark in a name stands for a character that no font on this computer has. The workbook has the names in full.",
                        SMALL,
                        0);
            }
            pages.finish(project.name(), SMALL);
            document.getDocumentInformation().setTitle(project.name());
            document.getDocumentInformation().setCreator("Backhaul");
            document.save(out);
        }
    }

    private void decision(PdfPages pages, PdfText text) throws IOException {
        Evaluation evaluation = report.evaluation();
        Section plan = report.plan();
        pages.paragraph("RETURNS PLAN, " + Numbers.date(LocalDate.now(ZoneId.systemDefault())), SMALL, 2);
        pages.paragraph(evaluation.project().name(), TITLE, 10);
        pages.paragraph(plan.sentence(), LEAD, 6);
        if (evaluation.plan() != null) {
            pages.paragraph(
                    "The plan weighs cost against quality, so a dear or small provider may get less than its rank suggests.",
                    BODY,
                    6);
        }
        List<Workload> stretched =
                evaluation.winners().stream().filter(Workload::isStretched).toList();
        if (!stretched.isEmpty()) {
            pages.paragraph(
                    "Confirm with " + Numbers.count(stretched.size(), "provider")
                            + " before you commit: in all, the plan is "
                            + PlanWords.stretch(stretched, evaluation.project().currency()) + ".",
                    BODY,
                    6);
        }
        for (String note : report.planNotes()) {
            pages.paragraph(note, BODY, 6);
        }
        pages.down(6);
        boolean longTable = plan.table().rows().size() > ROWS_ON_PAGE_ONE;
        if (longTable) {
            chart(pages, plan);
        }
        table(pages, text, plan);
        if (!longTable) {
            chart(pages, plan);
        }
        pages.need(Float.MAX_VALUE);
    }

    private void section(PdfPages pages, PdfText text, Section section) throws IOException {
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
        chart(pages, section);
        if (section.chart() != null && section.table().headings().size() > MOST_COLUMNS_UNDER_A_CHART) {
            pages.paragraph("The figures behind this chart are in the workbook.", SMALL, 14);
        } else {
            table(pages, text, section);
        }
    }

    private void plots(PdfPages pages) throws IOException {
        Ranking ranking = report.evaluation().ranking();
        List<Integer> plotted = ranking.scored().stream().limit(MOST_PLOTS).toList();
        if (!plotted.isEmpty()) {
            pages.down(10);
            pages.need(260);
            pages.paragraph(
                    plotted.size() == ranking.scored().size()
                            ? "The limits, drawn"
                            : "The limits of the first " + MOST_PLOTS + " criteria, drawn",
                    CHAPTER,
                    6);
        }
        for (int c : plotted) {
            job.checkRunning();
            ClassFunction function = ranking.functions().get(c);
            pages.need(190);
            pages.paragraph(function.criterion().heading(), LEAD, 0);
            pages.picture(ChartImage.of(
                    ClassFunctionChart.of(
                            function,
                            ranking,
                            c,
                            ClassFunctionChart.axisFor(function.criterion(), ranking.values(c)),
                            THEME),
                    CHART_WIDTH,
                    250));
        }
    }

    private void table(PdfPages pages, PdfText text, Section section) throws IOException {
        if (section.table().rows().isEmpty()) {
            pages.down(8);
        } else {
            new PdfTable(pages, text, section.table()).draw(job);
        }
    }

    private static void chart(PdfPages pages, Section section) throws IOException {
        if (section.chart() != null) {
            pages.picture(ChartImage.of(section.chart().apply(THEME), CHART_WIDTH, chartHeight(section)));
        }
    }

    private static int chartHeight(Section section) {
        return Math.min(400, 150 + 24 * section.table().rows().size());
    }
}
