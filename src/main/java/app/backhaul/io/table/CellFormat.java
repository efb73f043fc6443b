package app.backhaul.io.table;

import app.backhaul.text.Characters;
import app.backhaul.text.Currencies;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.util.LocaleID;

/**
 * What a workbook's number format says about a cell's number.
 *
 * @param currency its sign or code, or empty
 * @param digitMask for a code with leading zeros, such as 000-000, with {@link #DIGIT} for each digit; else empty
 */
record CellFormat(Kind kind, String currency, String digitMask) {
    static final CellFormat GENERAL = new CellFormat(Kind.PLAIN, "", "");

    private static final char DIGIT = '\uE000';
    /** Quoted text, an escaped character, a bracket, padding, "General", or any one character. */
    private static final Pattern PIECE = Pattern.compile("(?s)\"([^\"]*)\"|\\\\(.)|\\[([^]]*)]|[_*].|(?i:general)|.");

    private static final Pattern ELAPSED = Pattern.compile("(?i)h+|m+|s+");
    private static final Pattern PLACEHOLDER = Pattern.compile("[0#?]");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)[dyegb]|aaa|mmm|^[^hs]*m[^hs]*$");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)[hs]");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    enum Kind {
        PLAIN,
        /** 0.75 is shown as 75%. */
        PERCENT,
        /** 75 is shown as 75%. */
        PERCENT_SIGN,
        DATE,
        TIME
    }

    /** The formats that Excel knows by number, and so does not spell out; East Asian and Thai ones included. */
    static CellFormat builtIn(int id) {
        return new CellFormat(
                switch (id) {
                    case 9, 10, 67, 68 -> Kind.PERCENT;
                    case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> Kind.TIME;
                    case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 77, 81 -> Kind.DATE;
                    default -> id >= 50 && id <= 58 ? Kind.DATE : Kind.PLAIN;
                },
                "",
                "");
    }

    /** From a code such as {@code #,##0.00 [$€-407]}. Its first section, which is for positive numbers, decides. */
    static CellFormat of(String code) {
        StringBuilder codes = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        String currency = "";
        boolean elapsed = false;
        for (Matcher piece = PIECE.matcher(code); piece.find() && !piece.group().equals(";"); ) {
            String bracket = piece.group(3);
            if (bracket != null) {
                elapsed |= ELAPSED.matcher(bracket).matches();
                currency = bracket.startsWith("$") && currency.isEmpty() ? currencyIn(bracket) : currency;
            } else if (piece.group(1) != null || piece.group(2) != null) {
                shown.append(Objects.requireNonNullElse(piece.group(1), piece.group(2)));
            } else if (piece.group().length() == 1) {
                codes.append(piece.group());
                shown.append(piece.group().replace('0', DIGIT));
            }
        }
        Kind kind = elapsed ? Kind.TIME : kind(codes.toString(), shown.toString());
        currency = currency.isEmpty() ? signAmong(shown.toString()) : currency;
        boolean isCode =
                kind == Kind.PLAIN && currency.isEmpty() && codes.toString().matches("[ ()/-]*(0[ ()/-]*){2,20}");
        return new CellFormat(kind, kind == Kind.PLAIN ? currency : "", isCode ? shown.toString() : "");
    }

    /** {@code stored} is the number as the file spells it. Some workbooks count their days from 1904. */
    Entry entry(String stored, boolean from1904) {
        double days = kind == Kind.DATE || kind == Kind.TIME ? plainDays(stored) : Double.NaN;
        if (!Double.isNaN(days)) {
            return moment(days, from1904);
        }
        BigDecimal number;
        try {
            number = new BigDecimal(stored);
        } catch (NumberFormatException e) {
            // Some programs mark NaN, or any text, as a number.
            return Entry.ofText(stored);
        }

        // Excel writes 17 digits, of which the last are noise. Few numbers need the detour.
        if (number.precision() > 15 || Math.abs(number.scale()) > 15) {
            if (!Double.isFinite(number.doubleValue())) {
                return new Entry(stored, null, Entry.Fault.TOO_LARGE);
            }
            number = BigDecimal.valueOf(number.doubleValue());
        }

        if (kind == Kind.DATE || kind == Kind.TIME) {
            return moment(number.doubleValue(), from1904);
        }
        BigDecimal figure = kind == Kind.PERCENT ? number.movePointRight(2) : number;
        String text = figure.stripTrailingZeros().toPlainString();
        boolean percent = kind != Kind.PLAIN;
        return new Entry(percent ? text + "%" : masked(text), WrittenNumber.exactly(figure, percent, currency), null);
    }

    /** Bare digits and a point, to well within a second; else NaN. Reading all 17 digits exactly is slow for a long log. */
    private static double plainDays(String stored) {
        double days = 0;
        double place = 1;
        boolean inFraction = false;
        for (int i = 0; i < stored.length(); i++) {
            char c = stored.charAt(i);
            if (c == '.' && !inFraction && i > 0) {
                inFraction = true;
            } else if (c < '0' || c > '9' || days > LAST_DAY) {
                return Double.NaN;
            } else if (inFraction) {
                place /= 10;
                days += place * (c - '0');
            } else {
                days = 10 * days + (c - '0');
            }
        }
        return stored.isEmpty() || days > LAST_DAY ? Double.NaN : days;
    }

    private String masked(String text) {
        if (digitMask.isEmpty() || !text.chars().allMatch(Character::isDigit)) {
            return currency.isEmpty() ? text : currency.length() == 1 ? currency + text : text + " " + currency;
        }
        StringBuilder shown = new StringBuilder(digitMask);
        int left = text.length();
        for (int i = shown.length() - 1; i >= 0; i--) {
            if (shown.charAt(i) == DIGIT) {
                shown.setCharAt(i, left > 0 ? text.charAt(--left) : '0');
            }
        }
        return Words.tidy(shown.insert(digitMask.indexOf(DIGIT), text, 0, left).toString());
    }

    private Entry moment(double days, boolean from1904) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        if (days < 0 || days > LAST_DAY) {
            return new Entry(String.valueOf(days), null, kind == Kind.TIME ? Entry.Fault.TIME : Entry.Fault.DATE);
        }
        if (kind == Kind.TIME) {
            String text = String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
            return new Entry(text, null, Entry.Fault.TIME);
        }
        // Excel counts a 29 February 1900.
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        return new Entry(
                (seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate() : moment).toString(), null, Entry.Fault.DATE);
    }

    private static Kind kind(String codes, String shown) {
        if (codes.contains("%")) {
            return Kind.PERCENT;
        }
        // Letters beside digits are a unit that its writer did not quote. The zeros of "ss.00" are not such digits.
        if (!PLACEHOLDER.matcher(codes.replaceAll("(?i)(?<=s)[.,]0+", "")).find()) {
            if (DAY_OR_YEAR.matcher(codes).find()) {
                return Kind.DATE;
            }
            if (TIME_OF_DAY.matcher(codes).find()) {
                return Kind.TIME;
            }
        }
        return shown.contains("%") ? Kind.PERCENT_SIGN : Kind.PLAIN;
    }

    private static String signAmong(String shown) {
        return Arrays.stream(Characters.plain(shown).split("[" + DIGIT + "#?,()/ +-]+", -1))
                .map(word -> word.replaceFirst("^\\.+", ""))
                .filter(Currencies::isSign)
                .findFirst()
                .orElse("");
    }

    /** From {@code $€-407}. Where several currencies share the sign, the country after it says which. */
    private static String currencyIn(String bracket) {
        String[] parts = bracket.substring(1).split("-", 2);
        String sign = Characters.plain(parts[0]);
        List<String> codes = Currencies.codes(sign);
        if (codes.size() < 2 || parts.length < 2) {
            return sign;
        }
        LocaleID numbered =
                parts[1].matches("\\p{XDigit}{1,4}") ? LocaleID.lookupByLcid(Integer.parseInt(parts[1], 16)) : null;
        Locale country = Locale.forLanguageTag(numbered == null ? parts[1] : numbered.getLanguageTag());
        String code = DecimalFormatSymbols.getInstance(country).getInternationalCurrencySymbol();
        return codes.contains(code) && !code.equals(codes.get(0)) ? code : sign;
    }
}
