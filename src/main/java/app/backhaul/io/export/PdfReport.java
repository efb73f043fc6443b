package app.backhaul.io.export;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.charts.ChartImage;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.Report;
import app.backhaul.report.Section;
import app.backhaul.report.wording.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jfree.data.Range;

/** The full report as a PDF, which opens with the summary. */
final class PdfReport {
    private static final int MOST_PLOTS = 12;

    private PdfReport() {}

    static void write(Report report, Job job, OutputStream out) throws IOException {
        Evaluation evaluation = report.summary().evaluation();
        try (PdfSheet sheet = new PdfSheet(job)) {
            PdfPages pages = sheet.pages();
            PdfSummary.draw(report.summary(), sheet);
            sheet.chart(report.summary().plan());
            for (Report.Chapter chapter : report.chapters()) {
                pages.down(10);
                pages.need(340);
                pages.paragraph(chapter.title(), PdfSheet.CHAPTER, 6);
                for (Section section : chapter.sections()) {
                    sheet.section(section);
                }
            }
            plots(pages, evaluation.ranking(), job);
            sheet.finish(evaluation.project().name());
            sheet.save(out);
        }
    }

    private static void plots(PdfPages pages, Ranking ranking, Job job) throws IOException {
        List<Integer> plotted = ranking.scored().stream().limit(MOST_PLOTS).toList();
        if (!plotted.isEmpty()) {
            pages.down(10);
            pages.need(260);
            String which = plotted.size() == ranking.scored().size() ? "" : " of the first " + MOST_PLOTS + " criteria";
            pages.paragraph("The limits" + which + Phrases.inLot(ranking.lot()) + ", drawn", PdfSheet.CHAPTER, 6);
        }
        for (int c : plotted) {
            job.checkRunning();
            ClassFunction function = ranking.functions().get(c);
            pages.need(190);
            pages.paragraph(function.criterion().heading(), PdfSheet.LEAD, 0);
            Range axis = ClassFunctionChart.axisFor(function.criterion(), ranking.values(c));
            pages.picture(ChartImage.of(
                    ClassFunctionChart.of(function, ranking, c, axis, PdfSheet.THEME), PdfSheet.CHART_WIDTH, 250));
        }
    }
}
