package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.table.Entry;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words of bid sheets, in English and the commonest of German, French, Spanish, Portuguese, Italian and Dutch. */
public final class BidWords {
    private static final String LOT_ITSELF = "lots?|lose?|lotes?|lott[oi]|perceel|kavel";
    private static final Pattern LOT = Pattern.compile(
            "\\b(?:(?:" + LOT_ITSELF
                    + "|items?|skus?|lanes?|areas?|land|pays|pais|paese|sites?|depots?|city|state|zon[ae]s?|type?|tipo|from|to|von|nach)\\b"
                    + "|produ[ckit]|prodott|arti[ckg]|material|[ck]ategor|warengruppe|famil|device|equipment|model|gerat|appareil|route|ruta|strecke|relation|regi[oa]|gebiet|territor|countr|market|location|standort|origin|destin|package|stream|commodit)");
    private static final Pattern NUMBERED_LOT = Pattern.compile("(?:" + LOT_ITSELF
            + "|zon[ae]|lane|sku|region|product|article|artikel) ?(?:no|nr|n|number|nummer|id|code)?");
    private static final Pattern REMARK = Pattern.compile(
            "\\b(?:notes?\\b|comment|remark|bemerk|anmerk|kommentar|observa|contact|e ?mail|status|valid|terms\\b)");
    private static final Pattern VOLUME = Pattern.compile(
            "(?:(?:lot|order|annual|yearly|monthly|quarterly|total|expected|estimated|est|forecast|planned|tender|returns?|required|number of|no of|erwartete|geplante|nombre de|numero de) )*"
                    + "(?:vol|volume[ns]?|(?<=lot )size|losgroße|quantity|qty|returns|units|demand|forecast|pieces|pcs|(?:jahres|los|retouren|gesamt)?(?:menge|volumen|bedarf)|stuckzahl|anzahl|retouren|quantites?|qte|cantidad|quantidade|quantita|aantal|hoeveelheid|unidades|unites|demanda|devoluciones|retours|resi)"
                    + "(?: (?:(?:per|a|p|pro|par|por|al|to) \\w+|annu\\w+|anual|total\\w*|units|pcs|year|20\\d\\d|estim\\w+|prev\\w+|forecast|in the lot|retouren|du lot|del lote))*");
    private static final Pattern NO_COUNT = Pattern.compile("(?i)kg|t|tons?|tonnes?|lbs?|m3|m³|cbm|l|%|pallets?");
    private static final Pattern WEIGHT = Pattern.compile(
            "(?:(?:lot|unit|item|product|avg|average) )?(?:weight|(?:stuck)?gewicht|poids|peso)(?: (?:kg|lbs?|each|per \\w+|unitaire|unitario))*");
    private static final Pattern LOAD = Pattern.compile("(?:lot )?load(?: factor)?");
    private static final Pattern INCUMBENT = Pattern.compile(
            "incumbent(?: \\w+)?|(?:current|present|today s|aktueller|bisheriger) (?:provider|supplier|vendor|carrier|anbieter|lieferant|dienstleister)|\\w+ (?:actuel|actual|atual)|provider today");
    private static final Pattern BID = Pattern.compile("bids?|bidding|bid (?:y n|yes no|no bid|status)");
    private static final Pattern FROM = Pattern.compile(
            "\\b(?:from|ab|abmenge|von|a partir|desde|vanaf|da|min|minimum|mindestmenge|moq|tier|breaks?|breakpoint|\\w*staffel\\w*|band|bracket|tranche|palier|tramo|faixa|scaglione|threshold|range|seuil)\\b");
    private static final Pattern UP_TO = Pattern.compile(
            "(?:(?:quantity|qty|volume|units|menge|tier) )?(?:to|up to|bis|jusqu a|hasta|ate|tot|max|maximum)(?: (?:quantity|qty|volume|units|menge|stuck|quantite|cantidad))?");
    private static final Pattern BREAK = Pattern.compile("\\b(?:break|tier|staffel|palier|tramo) ?\\d");
    private static final Pattern REBATE = Pattern.compile("\\b(?:rebate|bonus|ruckvergutung|ristourne|rappel)");
    private static final Pattern REDUCTION =
            Pattern.compile("\\b(?:discounts?|rebates?|\\w*rabatt|remise|descuento|desconto)\\b");
    private static final Pattern START =
            Pattern.compile("\\b(?:from|ab|threshold|a partir|desde|seuil|qty|quantity|volume|menge)\\b");
    private static final String PRICE_WORDS =
            "(?:unit |net |quoted |bid )?(?:price|cost|rate|quote|bid|offer|(?:stuck|einzel)?preis|angebot|prix|tarifa?|precio|preco|preço|stückpreis|prezzo|prijs)"
                    + "(?: (?:per (?:unit|return|item|piece)|each|pro stuck|je stuck|unitaire|unit[aá]rio|por unidad|per stuk))?";
    private static final Pattern PRICE = Pattern.compile(PRICE_WORDS + "(?: (?:usd|eur|gbp|chf))?");
    private static final String ROUND_WORDS =
            "(?:new|revised|updated|final|best and final|bafo|(?:round|r) ?\\d|(?:2nd|second|3rd|third) round)";
    private static final Pattern NEW_PRICE =
            Pattern.compile(ROUND_WORDS + " " + PRICE.pattern() + "|" + PRICE.pattern() + " " + ROUND_WORDS);
    private static final Pattern PRICE_AT_AN_END =
            Pattern.compile("(?iu)^" + PRICE_WORDS + "(?:[ :_–-]+|$)|[ :_–-]+" + PRICE_WORDS + "$");
    private static final Pattern NOTHING =
            Pattern.compile("(?i)[-–—/]+|n[./]? ?[abq]\\.?|k\\. ?a\\.?|n/[cd]|none|not available");

    private static final Pattern IN_ALL =
            Pattern.compile("\\b(?:total|overall|shared|all lots|combined|gesamt|global|once|one (?:off|time)|einmal)");
    private static final Pattern BY_LOT = Pattern.compile("(?<!all )\\b(?:lot|los|lote|lane|item|product|region)\\b");

    private BidWords() {}

    static boolean namesLots(String heading) {
        return find(LOT, heading) && !Headings.namesProviders(heading) && !isRemark(heading);
    }

    /** Whether numbers under it can be lots' names. */
    public static boolean numbersLots(String heading) {
        return is(NUMBERED_LOT, heading);
    }

    /** Whether it speaks of lots, whatever else it says, as the corner "Lot / Supplier" does. */
    static boolean mentionsLots(String heading) {
        return find(LOT, heading);
    }

    static boolean isRemark(String heading) {
        return find(REMARK, heading);
    }

    static boolean isVolume(String heading) {
        return is(VOLUME, heading) && !NO_COUNT.matcher(Headings.unit(heading)).matches();
    }

    /** Whether it speaks of a volume among other things, as "Q3 units shipped" does. */
    static boolean mentionsVolume(String heading) {
        return Stream.of(Headings.plain(heading).split(" ", -1))
                .anyMatch(word -> VOLUME.matcher(word).matches());
    }

    static boolean isWeight(String heading) {
        return is(WEIGHT, heading) && !Headings.isPercent(heading);
    }

    static boolean isLoad(String heading) {
        return is(LOAD, heading);
    }

    static boolean isIncumbent(String heading) {
        return is(INCUMBENT, heading)
                && !Headings.isMeasure(heading)
                && !heading.matches("(?i)(vol|quanti|cantidad).*");
    }

    static boolean asksWhetherBid(String heading) {
        return is(BID, heading);
    }

    static boolean isFrom(String heading) {
        return find(FROM, heading) && !Headings.isCost(heading) && !find(REBATE, heading);
    }

    /** "Volume discount". */
    public static boolean isReduction(String heading) {
        return find(REDUCTION, heading);
    }

    static boolean isUpTo(String heading) {
        return is(UP_TO, heading);
    }

    /** "Price" or "Unit cost", with nothing to say that it is only part of one. */
    public static boolean isPlainPrice(String heading) {
        return is(PRICE, heading);
    }

    /** "Round 2 price" or "Revised bid". */
    public static boolean isNewPrice(String heading) {
        return is(NEW_PRICE, heading);
    }

    /** "Alder" of "Price Alder". */
    static String withoutPrice(String heading) {
        return PRICE_AT_AN_END.matcher(heading).replaceFirst("").strip();
    }

    /** What a heading such as "Break 2 from" or "Rebate 1 discount" is; else null. */
    static @Nullable Part sideBySide(String heading) {
        if (find(REBATE, heading)) {
            return find(START, heading) && !Headings.isPercent(heading) ? Part.REBATE_FROM : Part.REBATE;
        }
        if (find(BREAK, heading)) {
            return Headings.isCost(heading) ? Part.BREAK_COST : find(START, heading) ? Part.BREAK_FROM : null;
        }
        return Headings.plain(Headings.name(heading)).matches("incremental(?: breaks)?") ? Part.INCREMENTAL : null;
    }

    /** Whether a cell in place of a price means that there is no bid. A dash for 0 does too, as nobody works for nothing. */
    public static boolean isNoBid(Entry cell) {
        return cell.isDashForZero()
                || (!cell.isNumber() && (NOTHING.matcher(cell.text()).matches() || Headings.declines(cell.text())));
    }

    public static boolean saysInAll(String heading) {
        return find(IN_ALL, heading) && !saysByLot(heading);
    }

    public static boolean saysByLot(String heading) {
        return find(BY_LOT, heading);
    }

    /** The same for "Laptops, North" and "north - laptops", and for "Lot 3" and "3". */
    public static String looseKey(String lot) {
        return Stream.of(Headings.plain(lot).split(" "))
                .filter(word -> !word.matches(LOT_ITSELF))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static boolean is(Pattern words, String heading) {
        return words.matcher(Headings.plain(Headings.name(heading))).matches();
    }

    private static boolean find(Pattern words, String heading) {
        return words.matcher(Headings.plain(heading)).find();
    }
}
