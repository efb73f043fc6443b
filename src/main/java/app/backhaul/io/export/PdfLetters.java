package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.report.Letter;
import java.io.IOException;
import java.io.OutputStream;

/** A PDF for each provider, named after it. */
final class PdfLetters {

    private PdfLetters() {}

    static void write(Letter letter, Letter.Cover cover, Job job, OutputStream out) throws IOException {
        try (PdfSheet sheet = new PdfSheet(job)) {
            PdfPages pages = sheet.pages();
            sheet.heading("OUR DECISION", cover.subject());
            pages.down(8);
            pages.paragraph("To " + letter.provider(), PdfSheet.LEAD, 10);
            for (String paragraph : letter.paragraphs()) {
                pages.paragraph(paragraph, PdfSheet.BODY, 8);
            }
            pages.down(6);
            sheet.table(letter.award());
            if (letter.awardsWork()) {
                lines(pages, cover.note());
                pages.paragraph("Please confirm", PdfSheet.LEAD, 4);
            }
            for (String point : letter.toConfirm()) {
                pages.paragraph("•  " + point, PdfSheet.BODY, 4);
            }
            if (!cover.sender().isEmpty()) {
                pages.down(14);
                pages.paragraph("Kind regards,", PdfSheet.BODY, 6);
                lines(pages, cover.sender());
            }
            sheet.finish(letter.provider());
            sheet.save(out);
        }
    }

    private static void lines(PdfPages pages, String text) throws IOException {
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            pages.paragraph(line, PdfSheet.BODY, 2);
        }
        pages.down(text.isEmpty() ? 0 : 10);
    }
}
