package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** The web pages and XML that other systems save under the name .xls. They are often ill-formed, which jsoup forgives. */
final class Markup {
    private static final int SNIFFED = 4000;
    private static final Pattern WEB_PAGE =
            Pattern.compile("(?i)<(?:!doctype html|html|table|head|body|meta|style|div)[\\s>]");
    private static final Pattern WORKBOOK = Pattern.compile("(?i)<(?:\\w+:)?Workbook\\s");
    private static final Pattern CHARSET =
            Pattern.compile("(?i)<(?:meta[^>]*charset|\\?xml[^>]*encoding) *= *[\"']?(\\w[\\w.:-]*)");

    private Markup() {}

    static boolean recognises(String text) {
        String start = start(text);
        return start.regionMatches(true, 0, "MIME-Version:", 0, 13)
                || start.startsWith("<?xml")
                || (start.startsWith("<")
                        && (WEB_PAGE.matcher(start).find()
                                || WORKBOOK.matcher(start).find()));
    }

    /** The code page that the text names for itself. */
    static Optional<Charset> declaredEncoding(String text) {
        return CHARSET.matcher(start(text))
                .results()
                .map(name -> name.group(1))
                // Browsers and Excel take Latin-1 for Windows-1252, which has the euro sign.
                .map(name -> name.equalsIgnoreCase("iso-8859-1") ? "windows-1252" : name)
                .filter(name -> Charset.isSupported(name)
                        && !name.toLowerCase(Locale.ROOT).matches("utf.*|.*ascii"))
                .map(Charset::forName)
                .findFirst();
    }

    static List<Sheet> read(String text, IntConsumer progress) {
        SheetBuilder sheets = new SheetBuilder(progress);
        String start = start(text);
        if (!start.startsWith("<")) {
            throw new BadInputException("it is a single-file web page (MHTML). Open it in Excel and save it as .xlsx.");
        } else if (WORKBOOK.matcher(start).find()) {
            XmlWorkbook.read(Jsoup.parse(text, Parser.xmlParser()), sheets);
        } else if (WEB_PAGE.matcher(start).find()) {
            HtmlTables.read(Jsoup.parse(text), sheets);
        } else {
            throw new BadInputException(
                    "it is XML, but not one of Excel's XML spreadsheets. Save the table as .xlsx or .csv.");
        }
        return sheets.sheets();
    }

    /** A count in an attribute, or {@code otherwise} where it is missing or makes no sense. */
    static int count(String attribute, int otherwise) {
        return attribute.strip().matches("\\d{1,7}") ? Integer.parseInt(attribute.strip()) : otherwise;
    }

    private static String start(String text) {
        return text.substring(0, Math.min(SNIFFED, text.length())).stripLeading();
    }
}
