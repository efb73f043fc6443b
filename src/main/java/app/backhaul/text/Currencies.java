package app.backhaul.text;

import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs, abbreviations and codes that mark a number as money. */
public final class Currencies {
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    /** A sign, in lower case and without points, and the currencies that use it, the likeliest first. */
    private static final Map<String, List<String>> SIGNS = """
            $ USD CAD AUD NZD MXN SGD HKD ARS CLP COP TWD
            us$ USD; $us USD; c$ CAD; ca$ CAD; $ca CAD; a$ AUD; au$ AUD; nz$ NZD; hk$ HKD; s$ SGD; mx$ MXN; nt$ TWD; r$ BRL
            € EUR; euro EUR; euros EUR; eur EUR; usd USD; gbp GBP; chf CHF; £ GBP EGP
            ¥ JPY CNY; jp¥ JPY; cn¥ CNY; 円 JPY; 元 CNY TWD; rmb CNY; ₩ KRW; 원 KRW
            ₹ INR; rs INR PKR LKR NPR MUR; ₨ PKR INR LKR NPR; rp IDR; rm MYR; ฿ THB; ₫ VND; ₱ PHP; ৳ BDT
            kr SEK NOK DKK ISK; zł PLN; kč CZK; ft HUF; fr CHF; sfr CHF; lei RON; лв BGN
            ₽ RUB; руб RUB; ₴ UAH; грн UAH; ₺ TRY; tl TRY; ₪ ILS; ₦ NGN; ksh KES; s/ PEN
            رس SAR; دإ AED; جم EGP; دك KWD; رق QAR; دم MAD; ريال SAR IRR; ریال IRR
            """.lines()
            .flatMap(line -> Arrays.stream(line.split("; ", -1)))
            .map(sign -> List.of(sign.split(" ", -1)))
            .collect(Collectors.toMap(sign -> sign.get(0), sign -> sign.subList(1, sign.size())));

    private static final Map<Locale, String> LOCAL_SIGNS = new ConcurrentHashMap<>();

    private Currencies() {}

    /** Whether the text, such as "€", "Rs." or "CHF", names a currency. */
    public static boolean isSign(String text) {
        // Feet are commoner in a table than forints.
        return !text.equals("ft")
                && (!codes(text).isEmpty()
                        || (text.length() == 1 && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL));
    }

    /** The codes of the currencies that a sign can stand for, the likeliest for this user first. */
    public static List<String> codes(String sign) {
        if (CODES.contains(sign)) {
            return List.of(sign);
        }
        List<String> known = SIGNS.getOrDefault(key(sign), List.of());
        return !sign.isEmpty() && key(sign).equals(localSign())
                ? Stream.concat(Stream.of(Numbers.localCurrency()), known.stream())
                        .distinct()
                        .toList()
                : known;
    }

    private static String localSign() {
        return LOCAL_SIGNS.computeIfAbsent(
                Numbers.locale(),
                locale -> key(Characters.plain(
                        Currency.getInstance(Numbers.localCurrency()).getSymbol(locale))));
    }

    private static String key(String sign) {
        return sign.replace(".", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
