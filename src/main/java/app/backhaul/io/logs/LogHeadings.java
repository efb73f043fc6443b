package app.backhaul.io.logs;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a log's headings say that their columns are. Headings are given as {@link Headings#plain} makes them. */
public final class LogHeadings {
    /** A column whose heading fits has this part, unless an earlier claim has taken the column or the part. */
    record Claim(Part part, Predicate<String> fits) {}

    private static final Predicate<String> ACTUAL = words(
            "actual|act\\b|ist\\b|ist(?:liefer|termin|datum|menge)|tatsachlich|real|reel|effe[ck]t|efe[ct]|werkelijk|ata\\b|goods rec|gr\\b|wareneingang");
    private static final Predicate<String> PROMISED = words(
            "due|promi|commit|agreed|deadline|sla\\b|soll|fallig|zugesagt|\\w*frist|promet|compromi|echeance|limite|vencim|prazo|plazo|scadenza|beloofd|\\w+ by(?: date)?$|納期");
    private static final Predicate<String> REQUEST = words("request|req\\b|solicit|demande");
    private static final Predicate<String> EXPECTED = words(
            "expect|exp\\b|plan|sched|target|requir|need|want|confirm|estimat|est\\b|e[dt][ad]\\b|rdd\\b|latest|appoint|wunsch|geplan|bestatigt|\\w*termin\\b|prev[iu]|souhait|programad|verwacht");
    private static final Predicate<String> PLANNED =
            PROMISED.or(EXPECTED).or(REQUEST).and(ACTUAL.negate());
    private static final Predicate<String> DELIVERY = words(
            "deliv|del\\b|dlv|arriv|pod\\b|drop|\\w*liefer|zustell|zugestellt|ankunft|livr|entreg|llegada|consegna|\\w*lever|納品|納入");
    private static final Predicate<String> RECEIPT =
            words("recei|rec ?[ve]?d\\b|rec\\b|rcvd|recep|re[cç]ue?s?\\b|reci?e?bi|ricev|\\w*eingang|erhalten|ontvang");
    private static final Predicate<String> ORDER = words(
            "order|ord\\b|po\\b|purchas|placed|creat|book|raised|issued|opened|tender|rma\\b|bestel|auftrag|command|pedid|orden|ordin|注文|発注");
    private static final Predicate<String> DISPATCH =
            words("ship|d[ie]spatch|pick|collect|sent\\b|depart|load|versand|abhol|expedi|envi|enlev|colet|spedi");
    private static final Predicate<String> ENDED = words("complet|closed|finish|fulfil|returned|done\\b|end\\b");
    private static final Predicate<String> RETURNED = words("returned|return date");
    private static final Predicate<String> PAYMENT =
            words("pay|paid|invoic|bill|rechnung|zahl|factur|fatur|valid|expir|quot");
    private static final Predicate<String> DATE = words("dates?\\b|dt\\b|\\w*datum|fecha|data\\b");
    private static final Predicate<String> QUANTITY = words(
            "qty|qte|qtde?\\b|quant|units\\b|pieces|pcs|items|cases|cartons|pallets|parcels|returns\\b|volume$|\\w*menge|anzahl|stuck\\b|cantidad|unidades|aantal|数量");
    private static final Predicate<String> ONE_WORD = whole(
            "(?:(?:total|amount|number|no) )?(?:\\w+ed|bestellt|geliefert|erhalten|recus?|livres?|rcvd|recd|recibid[oa]s?|recebid[oa]s?|entregad[oa]s?)");
    private static final Predicate<String> SPOILT = words(
            "damag|defect|reject|lost\\b|short|missing|scrap|back ?order|open\\b|outstanding|late\\b|per\\b|min|max|rate\\b|diff|varian");
    private static final Predicate<String> COUNTED = QUANTITY.or(ONE_WORD).and(SPOILT.negate());
    private static final Predicate<String> ASKED = ORDER.or(PLANNED);

    public static final Predicate<String> ON_TIME =
            words("on ?time(?!.* full)|otd\\b|punctual|punktlich|termintreu|liefertreue|ponctual|puntual|pontual");
    public static final Predicate<String> IN_FULL = words(
            "(?<!time )(?<!and )in ?full|fill(?: ?rate)?\\b|completeness|(?:order |delivered )?complete$|vollstandig|mengentreue");
    public static final Predicate<String> LEAD_TIME = words(
            "lead ?(?:time|days)|transit|delivery (?:time|days)|days to deliver|turnaround|lieferzeit|delai|plazo|prazo");
    static final Predicate<String> LOT = whole("(?:lot|lane|los|lote|lotto)(?: (?:name|id|no|nr|number|code))?");
    static final Predicate<String> PART_OF_LOT =
            whole("(?:product|category|region|produkt|produit|producto|produto)(?: (?:name|group|type))?");
    static final Predicate<String> CARRIES = whole(
            "(?:hauler|transporter|trucker|ship(?:ped)? via|(?:shipped|delivered|handled|carried) by|\\w*frachtfuhrer|vervoerder|vettore|corriere|recycler|refurbisher)(?: name)?");
    static final Predicate<String> TOTAL = whole("(?:.* )?(?:(?:sub)?totals?|sum|summe|gesamt|average)");
    static final Predicate<String> CALENDAR =
            whole("(?:\\w+ )?(?:year|quarter|month|week|day|period|line|jahr|monat|kw)");

    /** For columns of dates. */
    static final List<Claim> DATE_CLAIMS = Stream.of(
                    new Claim(Part.DUE, PROMISED.and(PLANNED).and(DISPATCH.negate())),
                    new Claim(Part.DUE, PLANNED.and(DELIVERY.or(RECEIPT))),
                    new Claim(Part.DELIVERED, ACTUAL.and(DISPATCH.negate())),
                    new Claim(
                            Part.ORDERED,
                            ORDER.and(PLANNED.or(DELIVERY)
                                    .or(DISPATCH)
                                    .or(ENDED)
                                    .or(RECEIPT)
                                    .negate())),
                    new Claim(Part.ORDERED, ORDER.and(RECEIPT)),
                    new Claim(
                            Part.DELIVERED, whole(".*(?:delivered|geliefert).*").and(PLANNED.negate())),
                    new Claim(Part.DELIVERED, RECEIPT.and(PLANNED.negate())),
                    new Claim(Part.DELIVERED, DELIVERY.and(PLANNED.negate())),
                    new Claim(Part.DELIVERED, ENDED.and(PLANNED.negate())),
                    new Claim(Part.DUE, EXPECTED.and(DISPATCH.negate())),
                    new Claim(Part.DUE, REQUEST.and(DISPATCH.negate())),
                    // Beside the day on which the goods came, a plain "Delivery date" is the day on which they should
                    // have.
                    new Claim(Part.DUE, whole("delivery date|lieferdatum")),
                    new Claim(Part.ORDERED, REQUEST.and(DELIVERY.or(DISPATCH).negate())),
                    new Claim(Part.ORDERED, DISPATCH.and(PLANNED.negate()).and(ACTUAL.negate())),
                    new Claim(Part.DELIVERED, DISPATCH.and(PLANNED.negate())),
                    new Claim(Part.ORDERED, DISPATCH.and(PLANNED.negate())),
                    new Claim(Part.ORDERED, whole("date|datum|fecha|data|start(?: date)?")))
            .map(claim -> new Claim(claim.part(), claim.fits().and(PAYMENT.negate())))
            .toList();

    /** For columns of numbers. */
    static final List<Claim> QUANTITY_CLAIMS = List.of(
            new Claim(
                    Part.QUANTITY_ORDERED,
                    COUNTED.and(ASKED).and(RECEIPT.or(DELIVERY).negate())),
            new Claim(Part.QUANTITY_RECEIVED, COUNTED.and(RECEIPT).and(PLANNED.negate())),
            new Claim(
                    Part.QUANTITY_RECEIVED,
                    COUNTED.and(DELIVERY.or(ACTUAL).or(ENDED).or(words("accepted|filled|supplied")))
                            .and(PLANNED.negate())),
            new Claim(Part.QUANTITY_ORDERED, COUNTED.and(PLANNED)),
            new Claim(Part.QUANTITY_ORDERED, QUANTITY.and(whole("\\w+"))),
            new Claim(Part.QUANTITY_ORDERED, COUNTED.and(DISPATCH)),
            new Claim(Part.QUANTITY_RECEIVED, COUNTED.and(DISPATCH)));

    private LogHeadings() {}

    /** The day on which the goods should leave is the due day only where their leaving counts as the delivery. */
    static boolean isDueDispatch(String heading, String delivered) {
        return PLANNED.and(DISPATCH).test(heading) && DISPATCH.test(delivered);
    }

    static boolean namesReturn(String heading) {
        return RETURNED.and(PLANNED.or(PAYMENT).negate()).test(heading);
    }

    static boolean namesDate(String heading) {
        return DATE.test(heading);
    }

    static boolean namesQuantity(String heading) {
        return QUANTITY.test(heading);
    }

    private static Predicate<String> words(String stems) {
        return Pattern.compile("(?U)\\b(?:" + stems + ")").asPredicate();
    }

    private static Predicate<String> whole(String heading) {
        return Pattern.compile(heading).asMatchPredicate();
    }
}
