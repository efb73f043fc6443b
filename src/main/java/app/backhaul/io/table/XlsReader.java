package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;

/** Reads the .xls workbooks of Excel 97 to 2003, with Apache POI. */
final class XlsReader {
    private static final String LOCKED = "it is protected by a password. In Excel, save a copy without one.";

    private final HSSFWorkbook workbook;
    private final FormulaEvaluator evaluator;
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    private XlsReader(HSSFWorkbook workbook) {
        this.workbook = workbook;
        this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        workbook.getInternalWorkbook()
                .getFormats()
                .forEach(format -> formats.put(format.getIndexCode(), CellFormat.of(format.getFormatString())));
    }

    static List<Sheet> read(byte[] bytes, IntConsumer progress) {
        // An .xlsx with a password is kept in the same kind of container.
        if (new String(bytes, StandardCharsets.UTF_16LE).contains("EncryptedPackage")) {
            throw new BadInputException(LOCKED);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
                HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
            return new XlsReader(workbook).read(new SheetBuilder(progress));
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new BadInputException(LOCKED, e);
        } catch (OldFileFormatException e) {
            throw tooOld();
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "it is a damaged .xls workbook, or another kind of Office file. Open it and save the table as .xlsx.",
                    e);
        }
    }

    static BadInputException tooOld() {
        return new BadInputException("it is in the .xls format of Excel 95 or older. In Excel, save it as .xlsx.");
    }

    private List<Sheet> read(SheetBuilder sheets) {
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            var sheet = workbook.getSheetAt(i);
            for (Row row : sheet) {
                sheets.startRow(row.getRowNum(), row.getZeroHeight());
                row.forEach(cell -> sheets.put(row.getRowNum(), cell.getColumnIndex(), entry(cell)));
            }
            sheet.getMergedRegions()
                    .forEach(cells -> sheets.merge(new Area(
                            cells.getFirstRow(), cells.getFirstColumn(), cells.getLastRow(), cells.getLastColumn())));
            sheets.endSheet(sheet.getSheetName(), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i));
        }
        return sheets.sheets();
    }

    private Entry entry(Cell cell) {
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        if (isFormula && hasPlaceholder(cell)) {
            return Entry.notCalculated(cell.getCellFormula());
        }
        return switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                formats.computeIfAbsent((int) cell.getCellStyle().getDataFormat(), CellFormat::builtIn)
                        .entry(
                                Double.toString(cell.getNumericCellValue()),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> Entry.ofText(cell.getStringCellValue());
            case BOOLEAN -> Entry.ofBoolean(cell.getBooleanCellValue());
            case ERROR ->
                Entry.ofError(
                        FormulaError.isValidCode(cell.getErrorCellValue())
                                ? FormulaError.forInt(cell.getErrorCellValue()).getString()
                                : "");
            default -> Entry.BLANK;
        };
    }

    /** Programs that cannot calculate save 0 or empty text, and seldom flag it; so such a formula is tried. */
    private boolean hasPlaceholder(Cell cell) {
        CellType saved = cell.getCachedFormulaResultType();
        if (!(saved == CellType.NUMERIC && cell.getNumericCellValue() == 0)
                && !(saved == CellType.STRING && cell.getStringCellValue().isEmpty())) {
            return false;
        }
        try {
            CellValue value = evaluator.evaluate(cell);
            return value.getCellType() != saved
                    || (saved == CellType.NUMERIC
                            ? value.getNumberValue() != 0
                            : !value.getStringValue().isEmpty());
        } catch (RuntimeException | StackOverflowError e) {
            // POI lacks the function, or the formula reaches into another file.
            return cell.getSheet().getForceFormulaRecalculation();
        }
    }
}
