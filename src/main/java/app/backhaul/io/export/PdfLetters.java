package app.backhaul.io.export;

import app.backhaul.analysis.Job;
import app.backhaul.report.Letter;
import java.io.IOException;
import java.io.OutputStream;

/** A PDF for each provider, named after it. */
final class PdfLetters {

    private PdfLetters() {}

    static void write(Letter letter, Job job, OutputStream out) throws IOException {
        try (PdfSheet sheet = new PdfSheet(job)) {
            PdfPages pages = sheet.pages();
            sheet.heading("OUR DECISION", letter.subject());
            pages.down(8);
            pages.paragraph("To " + letter.provider(), PdfSheet.LEAD, 10);
            for (String paragraph : letter.paragraphs()) {
                pages.paragraph(paragraph, PdfSheet.BODY, 8);
            }
            pages.down(6);
            sheet.table(letter.award());
            if (!letter.toConfirm().isEmpty()) {
                pages.paragraph("Please confirm", PdfSheet.LEAD, 4);
            }
            for (String point : letter.toConfirm()) {
                pages.paragraph("•  " + point, PdfSheet.BODY, 4);
            }
            sheet.finish(letter.provider());
            sheet.save(out);
        }
    }
}
