package app.backhaul.io.starting;

import app.backhaul.io.importing.Headings;
import java.util.regex.Pattern;

/** How good a claim a column has to be the cost of one return, from none to the best. */
enum CostClaim {
    NONE,
    /** Money, but perhaps for a whole order or year: "Total cost". */
    DOUBTFUL,
    /** "Collection cost". */
    QUALIFIED,
    /** "Price". */
    BARE,
    /** "Price per unit", or "Negotiated price". */
    PER_UNIT,
    /** "Total cost per unit". */
    ALL_IN;

    private static final Pattern NO_PRICE = Pattern.compile(
            "\\b(?:varian|deviat|differen|delta|change|increase|trend|index|rank|ratio\\b|share|weight$|class|saving|discount|stabil|volatil|accura|terms?\\b|cent(?:er|re)\\b"
                    + "|min\\b|minimum|mindest|max\\b|maximum|surcharge|penalt|late\\b|cancel|target|previous|prior\\b|last\\b|old\\b|revenue|turnover|sales|insur|credit|resale|recovered)");
    private static final Pattern FIXED =
            Pattern.compile("\\b(?:fixed|fix ?kosten|set ?up|onboarding|one (?:time|off)|implementation)");
    private static final Pattern PER_RETURN = Pattern.compile(
            "\\b(?:unit|each\\b|ea\\b|piece|pcs?\\b|stuck|einzel|(?:per|a) (?:return|item|product|device|parcel)|単価|单价)");
    private static final Pattern WHOLE =
            Pattern.compile("\\b(?:total|gesamt|annual|year|month|spend|invoice|amount|contract|order|extended)");
    private static final Pattern ALONE = Pattern.compile(
            "(?:(?:net|quoted|offered|bid|average|avg) )?(?:price|cost|rate|quote|bid|offer|preis|kosten|prix|precio|preco|prezzo|prijs|pris|cena)(?: (?:usd|eur|gbp|chf))?");
    private static final Pattern AGREED = Pattern.compile("(?:negotiated|agreed|final|discounted) (?:price|rate)");
    private static final Pattern RATE =
            Pattern.compile("(?:unit|base|flat|shipping) rate|^rate (?:per|unit|return|item|piece)");

    static CostClaim of(String heading, String group, Content content) {
        String name = Headings.plain(Headings.name(heading));
        String whole = Headings.plain(heading);
        boolean bare = ALONE.matcher(name).matches();
        boolean worded = bare || Headings.isCost(heading) || RATE.matcher(name).find();
        if (!content.isNumeric()
                || !content.unit().isEmpty()
                || content.isPercent()
                || Headings.isPercent(heading)
                || Headings.isGrade(group + " " + heading)
                || Headings.hasScale(heading)
                || NO_PRICE.matcher(whole).find()
                || !(worded || !content.currency().isEmpty() || name.contains("spend"))) {
            return NONE;
        }
        boolean total = WHOLE.matcher(whole).find();
        if (PER_RETURN.matcher(whole).find()) {
            return total || name.contains("all in") || name.contains("landed") ? ALL_IN : PER_UNIT;
        }
        if (!total && AGREED.matcher(name).find()) {
            return PER_UNIT;
        }
        return total || !worded ? DOUBTFUL : bare ? BARE : QUALIFIED;
    }

    /** Paid once, however many returns there are. */
    static boolean isFixed(String heading) {
        String plain = Headings.plain(heading);
        return Headings.isCost(heading)
                && !Headings.isGrade(heading)
                && FIXED.matcher(plain).find()
                && !PER_RETURN.matcher(plain).find();
    }

    /** "Price per kg". */
    static boolean isByOtherUnit(String heading) {
        String plain = Headings.plain(heading);
        return (plain.contains(" per ") || heading.contains("/"))
                && !PER_RETURN.matcher(plain).find()
                && !plain.matches(".*\\b(?:return|item|product)");
    }
}
