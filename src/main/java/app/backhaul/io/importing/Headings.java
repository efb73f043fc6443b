package app.backhaul.io.importing;

import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Words;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the wording of a heading gives away. Words are matched by their starts, in lower case and without accents. */
public final class Headings {
    private static final Pattern UNIT = Pattern.compile(
            "^(.*\\S)\\s*(?:[(（]([^()（）]*)[)）]|\\[([^\\[\\]]*)]| in (%|\\p{Sc}|[A-Z]{3})|[ ,_](%|\\p{Sc}))\\s*[*:]?$");
    private static final String PROVIDER_WORDS =
            "(?:provider|supplier|vendor|compan(?:y|ie)|carrier|partner|(?:sub)?contractor|bidder|haulier|forwarder|courier|firm|3prlp|3pl|lsp|scac"
                    + "|anbieter|lieferant(?:en)?|dienstleister|spediteur|spedition|firma|firmen|unternehmen|fournisseur|prestataire|transporteur"
                    + "|proveedore?|fornecedore?|transportista|transportadora|empresa|fornitor[ei]|leverancier|leverantor|dostawca|agente?"
                    + "|bieter|soumissionnaire|licitante|oferente|offerente|tenderer|inschrijver|vervoerder|recycler|поставщик|仕入先|業者|供应商)s?";
    private static final String NAME_WORDS = "(?:names?|nom|nombre|nome|naam|nazwa|razao|razon|名|名称)";
    private static final Pattern PROVIDER = words(PROVIDER_WORDS + NAME_WORDS + "?\\b");
    private static final Pattern NAME = words("(?:" + PROVIDER_WORDS + ")?" + NAME_WORDS + "\\b");
    private static final Pattern BARE_NAME = Pattern.compile(NAME_WORDS);
    private static final Pattern PROVIDER_ALONE =
            Pattern.compile("(?:(?:logistics?|service|returns?|transport|shipping|freight|recovery) )*" + PROVIDER_WORDS
                    + "(?: " + PROVIDER_WORDS + ")?");
    private static final Pattern QUOTES =
            words(PROVIDER_WORDS + "\\b|quot|bids?\\b|offer|angebot|tender|rates\\b|scorecard");
    private static final Pattern CRITERIA = words(
            "feature|criteri|critere|attribute|metric|measure|parameter|kriteri|merkmal|factor|kpis?\\b|indicator");
    private static final Pattern ORDERS = words(
            "(?:purchase |sales )?orders?(?: (?:id|no|nr|number|ref\\w*))?$|po\\b|invoice(?: (?:id|no|nr|number))?$|shipments?(?: (?:id|no|nr|number))?$"
                    + "|rma\\b|ticket|transaction|tracking|date\\b|datum|fecha|auftrag|bestell(?:ung|n)|commande|pedido");
    private static final Pattern OTHER_THINGS = words(
            "product|item|sku|article|artikel|part\\b|material|categor|lot\\b|lane|route|region|country|city|town|state\\b|address|contact|manager|buyer"
                    + "|customer|e ?mail|phone|web|note|comment|remark|description|type\\b|status|size\\b|currency|month\\b");
    private static final Pattern IDENTIFIER = words(
            "id\\b|no$|nr\\b|(?<!^)number$|ref\\b|code\\b|zip|postcode|phone|fax\\b|index$|row\\b|unnamed|duns|vat\\b");
    private static final Pattern CURRENCY =
            Pattern.compile("(?:\\w+ )?(?:currency|curr?|ccy|wahrung|devise|moneda|moeda|valuta|waluta)(?: code)?");

    private static final String CAPACITY_WORDS =
            "\\w*capacit|\\w*kapazit|capacid|max(?:imum)? (?:volume|units|quantity|qty|returns|supply|order)";
    private static final String BUDGET_WORDS = "budget|presupuesto|orcamento";
    private static final String COST_WORDS =
            "pric(?:e|ing)|\\w*price\\b|costs?\\b|\\w*cost\\b|fees?\\b|tarif|\\w*charges?\\b|freight|\\w*preis|\\w*kosten|prix|couts?\\b|precio|preco|custo\\b|cost[eo]\\b"
                    + "|frete|prezzo|\\w*prijs|pris\\b|cena\\b|цена|単価|価格|单价|价格";
    private static final String SMALLER_WORDS =
            "(?<!on )(?<!in )(?<!first )time|downtime|days?\\b|dias|jours|tage\\b|hours?\\b|weeks?\\b|minutes|delay|delai|plazo|prazo|lead|transit|defect|error|damage|loss|lost\\b"
                    + "|distan|risk|emission|co2|carbon|complaint|late\\b|lateness|reject|scrap|turnaround|tat\\b|wait|\\w*dauer|\\w*zeit\\b|fehler|\\w*schaden|reklamation|location"
                    + "|km\\b|miles\\b|claim|waste|landfill|fail|incident|accident|shrink|ppm\\b|backlog|varian|deviation|cancel|penalt";
    private static final String LARGER_WORDS =
            "on ?time|first (?:time|pass)|(?:fix|pass|success|repair|refurb\\w*) rate|otd\\b|otif\\b|uptime|qualit|calidad|qualidade|reliab|zuverlass|fiabil|rating|score|stars?\\b|satisf|service|recover|recycl|reuse|resale|fill"
                    + "|warranty|flexib|experience|reputation|accura|yield|coverage|saving|discount|rebate|punktlich|punctual|ponctual|puntual|liefertreue|availab|complian"
                    + "|responsive|sustainab|safety|performance|efficien|capabilit|technical|innovat|communicat|stabilit|nps\\b|csat\\b|esg\\b|bewertung";
    private static final Pattern CAPACITY = words(CAPACITY_WORDS);
    private static final Pattern BUDGET = words(BUDGET_WORDS);
    private static final Pattern COST = words(COST_WORDS);
    private static final Pattern SMALLER = words(COST_WORDS + "|" + SMALLER_WORDS);
    private static final Pattern LARGER = words(LARGER_WORDS);
    private static final Pattern MEASURE =
            words(String.join("|", CAPACITY_WORDS, BUDGET_WORDS, COST_WORDS, LARGER_WORDS, SMALLER_WORDS));
    private static final Pattern MEASURE_OR_FILLER = Pattern.compile(
            "(?:" + MEASURE.pattern()
                    + ")\\w*|\\b(?:per|unit|of|in|rate|level|period|delivery|monthly|annual|average|avg|total|min|max|supply|\\d+)\\b| ");
    private static final Pattern ENDS_AS_MEASURE = words("(?:costs?|price|rate|time|days|score|rating|capacity)$");
    private static final Pattern LIKE_A_FIRM = Pattern.compile(" (?:freight|services?|recovery|recycling|transit)$");
    private static final Pattern LONGER_IS_BETTER =
            words("(?:warranty|payment|credit|experience|free)\\b.*\\b(?:time|days?|weeks?|hours?)\\b");
    private static final Pattern GRADE =
            words("score|rating|grade\\b|points\\b|stars?\\b|competitive|satisf|punkte|bewertung|note\\b");
    private static final Pattern TWO_EDGED = words("risk|rank|utili[sz]|no (?:damage|defect|claim|error)|\\w+ free\\b");
    private static final Pattern COUNT = words("qtde?\\b|qty|count\\b|number of|anzahl");
    private static final Pattern DECLINES = Pattern.compile(
            "(?:no|not|did not) ?(?:bid(?:ding)?|quoted?|offer(?:ed)?)|declined?|withdrawn|kein(?:e|en)? (?:angebot|gebot)|nicht angeboten"
                    + "|pas d offre|sans offre|non cote|sin oferta|no (?:cotiza|oferta)|sem (?:oferta|proposta|cotacao)|nessuna offerta|geen (?:bod|offerte)");
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");
    private static final int LONGEST = 200;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    private Headings() {}

    public static String name(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    public static String unit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return !parts.matches()
                ? ""
                : IntStream.rangeClosed(2, 5)
                        .mapToObj(parts::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                        .strip();
    }

    public static boolean isPercent(String heading) {
        return heading.contains("%") || Words.key(unit(heading)).equals("percent");
    }

    /** Whether it mentions providers at all, as "Supplier ID" does. */
    public static boolean namesProviders(String heading) {
        return has(PROVIDER, heading) || isBareName(heading);
    }

    /** Whether it heads providers' names and nothing else: "Carrier" or "Vendor name", but not "Vendor country". */
    public static boolean isProviderName(String heading) {
        return isBareName(heading)
                || PROVIDER_ALONE.matcher(plain(heading)).matches()
                || (has(PROVIDER, heading) && mentionsName(heading) && !namesOtherThings(heading));
    }

    public static boolean isBareName(String heading) {
        return BARE_NAME.matcher(plain(heading)).matches();
    }

    static boolean mentionsName(String heading) {
        return has(NAME, heading);
    }

    static boolean namesQuotes(String sheetName) {
        return has(QUOTES, sheetName);
    }

    public static boolean namesCriteria(String heading) {
        return has(CRITERIA, heading);
    }

    /** An order's number or date. */
    public static boolean namesOrders(String heading) {
        return has(ORDERS, heading) && !plain(heading).matches("(?:min|max|number of|total).*");
    }

    static boolean namesOtherThings(String heading) {
        return has(OTHER_THINGS, heading);
    }

    public static boolean namesCurrency(String heading) {
        return CURRENCY.matcher(plain(heading)).matches();
    }

    /** Whether a cell says in so many words that there is no bid. Its first letter spares most cells the pattern. */
    public static boolean declines(String text) {
        return text.length() > 4
                && text.length() < 20
                && "nNdDwWkKpPsSgG".indexOf(text.charAt(0)) >= 0
                && DECLINES.matcher(plain(text)).matches();
    }

    public static boolean isCapacity(String heading) {
        return has(CAPACITY, heading);
    }

    public static boolean isBudget(String heading) {
        return has(BUDGET, heading);
    }

    /** Whether it speaks of money to be paid, which may still be a score for it or a change in it. */
    public static boolean isCost(String heading) {
        return has(COST, heading) && !has(COUNT, heading);
    }

    public static boolean isGrade(String heading) {
        return has(GRADE, heading);
    }

    /** "Price (1-5)". */
    public static boolean hasScale(String heading) {
        return unit(heading).matches("\\d+ ?(?:-|–|to) ?\\d+");
    }

    public static boolean isIdentifier(String heading) {
        return heading.equals("#") || has(IDENTIFIER, heading);
    }

    public static boolean isMeasure(String heading) {
        return has(MEASURE, heading);
    }

    /** "Freight cost" can only be a measure. "Alder Freight" is somebody's name. */
    public static boolean isOnlyMeasure(String heading) {
        String plain = plain(name(heading));
        return ENDS_AS_MEASURE.matcher(plain).find()
                || (MEASURE.matcher(plain).find()
                        && MEASURE_OR_FILLER.matcher(plain).replaceAll("").isEmpty()
                        && !LIKE_A_FIRM.matcher(plain).find());
    }

    /** Smaller or larger, where the heading says. Of two words that disagree the last decides, as in "Service time". */
    public static Optional<Preference> direction(String heading) {
        String plain = plain(name(heading));
        if (TWO_EDGED.matcher(plain).find() && (isGrade(heading) || !plain.contains("risk"))) {
            return Optional.empty();
        }
        if (isGrade(heading) || has(LONGER_IS_BETTER, heading)) {
            return Optional.of(Preference.LARGER);
        }
        int smaller = lastEnd(SMALLER, has(COUNT, heading) ? COST.matcher(plain).replaceAll("") : plain);
        int larger = Math.max(lastEnd(LARGER, plain), lastEnd(CAPACITY, plain));
        if (smaller < 0 && larger < 0) {
            return has(SMALLER, unit(heading)) ? Optional.of(Preference.SMALLER) : Optional.empty();
        }
        return Optional.of(smaller > larger ? Preference.SMALLER : Preference.LARGER);
    }

    /** Its words in lower case, without accents, and with single spaces between them. */
    public static String plain(String heading) {
        String start = heading.substring(0, Math.min(LONGEST, heading.length()));
        String bare =
                ACCENT.matcher(Normalizer.normalize(start, Normalizer.Form.NFD)).replaceAll("");
        return WORD_BREAK.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static int lastEnd(Pattern words, String plain) {
        return words.matcher(plain).results().mapToInt(MatchResult::end).max().orElse(-1);
    }

    private static Pattern words(String stems) {
        return Pattern.compile("\\b(?:" + stems + ")");
    }

    private static boolean has(Pattern words, String heading) {
        return words.matcher(plain(heading)).find();
    }
}
