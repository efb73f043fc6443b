package app.backhaul.io.export;

import app.backhaul.editing.Field;
import app.backhaul.io.AtomicFile;
import app.backhaul.report.BidSheet;
import app.backhaul.report.Cell;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** A bid sheet as a workbook: instructions, then what is asked once, then a row for each lot. */
final class BidSheetWriter {
    private static final String TO_FILL = "FFF8DC";
    private static final String HEADING = "EAEEF2";
    private static final String LINE = "B8C0C8";
    private static final String MUTED = "57606A";

    private final Worksheet sheet;
    private int row;

    private BidSheetWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** {@code provider} is empty for a newcomer. */
    static AtomicFile.Content of(BidSheet bid, String provider) {
        return WorkbookWriter.workbook(book -> new BidSheetWriter(book.newWorksheet("Bid")).write(bid, provider));
    }

    private void write(BidSheet bid, String provider) {
        text(0, bid.title()).bold().fontSize(15).set();
        row++;
        for (String line : bid.instructions()) {
            text(0, line).fontColor(MUTED).set();
            row++;
        }
        row++;
        text(0, Field.NAME.heading()).bold().set();
        if (!provider.isEmpty()) {
            sheet.value(row, 1, WorkbookWriter.escaped(provider));
        }
        sheet.range(row, 1, row, 4).merge();
        boxed(sheet.range(row, 1, row, 4).style())
                .bold()
                .format(provider.length() > 255 ? "General" : "@")
                .fillColor(provider.isEmpty() ? TO_FILL : HEADING)
                .set();
        row++;
        for (BidSheet.Question question : bid.overall()) {
            text(0, question.heading()).wrapText(true).set();
            blank(row, row, 1, question);
            if (!question.hint().isEmpty()) {
                text(2, question.hint())
                        .fontColor(MUTED)
                        .indent(1)
                        .horizontalAlignment("left")
                        .set();
            }
            row++;
        }
        row++;
        lots(bid);
        sheet.width(
                0,
                Math.min(
                        48,
                        3
                                + Stream.concat(
                                                bid.overall().stream().map(BidSheet.Question::heading),
                                                bid.lots().rows().stream()
                                                        .map(lot -> lot.get(0).text()))
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0)));
        sheet.hideGridLines();
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    private void lots(BidSheet bid) {
        List<String> headings = Stream.concat(
                        bid.lots().headings().stream(), bid.byLot().stream().map(BidSheet.Question::heading))
                .toList();
        for (int column = 0; column < headings.size(); column++) {
            boxed(text(column, headings.get(column)))
                    .bold()
                    .fillColor(HEADING)
                    .wrapText(true)
                    .verticalAlignment("center")
                    .horizontalAlignment(column == 0 ? "left" : "center")
                    .set();
            if (column > 0) {
                sheet.width(
                        column, Math.max(14, Math.min(30, headings.get(column).length() / 2 + 2)));
            }
        }
        sheet.rowHeight(row, 48);
        int first = ++row;
        for (List<Cell> lot : bid.lots().rows()) {
            for (int column = 0; column < lot.size(); column++) {
                WorkbookWriter.write(sheet, row, column, lot.get(column));
                boxed(sheet.style(row, column)).wrapText(true).set();
            }
            row++;
        }
        for (int i = 0; i < bid.byLot().size(); i++) {
            blank(first, row - 1, bid.lots().headings().size() + i, bid.byLot().get(i));
        }
    }

    private void blank(int top, int bottom, int column, BidSheet.Question question) {
        String format = switch (question.answer()) {
            case WHOLE -> "#,##0";
            case PERCENT -> "0.0#%";
            case NUMBER, YES_NO -> "General";
        };
        for (int at = top; at <= bottom; at++) {
            boxed(sheet.style(at, column))
                    .fillColor(TO_FILL)
                    .format(format)
                    .horizontalAlignment("right")
                    .set();
        }
        if (question.answer() == BidSheet.Answer.YES_NO) {
            sheet.range(top, column, bottom, column)
                    .validateWithListByFormula("\"yes,no\"")
                    .allowBlank(true);
        }
    }

    private StyleSetter text(int column, String text) {
        sheet.value(row, column, WorkbookWriter.escaped(text));
        return sheet.style(row, column);
    }

    private static StyleSetter boxed(StyleSetter style) {
        return style.borderStyle(BorderStyle.THIN).borderColor(LINE);
    }
}
