package app.backhaul.io.importing;

import app.backhaul.text.Words;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the wording of a heading gives away. */
final class Headings {
    private static final Pattern UNIT = Pattern.compile(
            "^(.*\\S)\\s*(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)]| in (%|\\p{Sc}|[A-Z]{3})|[ ,_](%|\\p{Sc}))\\s*[*:]?$");
    private static final Pattern PROVIDER = words(
            "provider|supplier|vendor|name|company|carrier|partner|contractor|3prlp|3pl|anbieter|lieferant"
                    + "|dienstleister|firma|fournisseur|prestataire|proveedor|fornecedor|fornitore|leverancier|agente?");
    private static final Pattern CRITERIA =
            words("feature|criteri|attribute|metric|measure|parameter|kriteri|merkmal|factor");
    private static final Pattern CAPACITY = words("capacit|kapazit|capacid|max volume|max units");
    private static final Pattern BUDGET = words("budget|presupuesto|orcamento");
    private static final Pattern COST =
            words("price|cost|fee\\b|tariff|charge|freight|preis|kosten|prix|cout|precio|preco|custo\\b|frete|prezzo");
    private static final Pattern SMALLER = words(
            "time|days?\\b|dias|hours?\\b|delay|lead|defect|error|damage|loss|distance|risk|emission|co2|complaint"
                    + "|late\\b|reject|scrap|turnaround|wait|dauer|zeit|fehler|location|km\\b|claim|waste|landfill");
    private static final Pattern LARGER = words(
            "on ?time|uptime|quality|reliab|rating|score|satisf|service|recover|recycl|fill|warranty|flexib|experience"
                    + "|reputation|accura|yield|coverage|saving|discount|punktlich");
    private static final Pattern COUNT = words("qtde?\\b|qty|count\\b|number of|anzahl");
    private static final Pattern IDENTIFIER = words("id\\b|no\\b|nr\\b|code\\b|zip|postcode|phone|index\\b|row\\b");

    private Headings() {}

    static String name(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    static String unit(String heading) {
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

    static boolean isPercent(String heading) {
        return heading.contains("%") || Words.key(unit(heading)).equals("percent");
    }

    static boolean namesProviders(String heading) {
        return has(PROVIDER, heading);
    }

    static boolean namesCriteria(String heading) {
        return has(CRITERIA, heading);
    }

    static boolean isCapacity(String heading) {
        return has(CAPACITY, heading);
    }

    static boolean isBudget(String heading) {
        return has(BUDGET, heading);
    }

    static boolean isCost(String heading) {
        return has(COST, heading) && !has(COUNT, heading);
    }

    static boolean isIdentifier(String heading) {
        return heading.equals("#") || has(IDENTIFIER, heading);
    }

    static boolean smallerIsBetter(String heading) {
        return has(COST, heading) || (has(SMALLER, heading) && !has(LARGER, heading));
    }

    /** Whether the heading says which way is better. */
    static boolean isMeasure(String heading) {
        return Stream.of(COST, CAPACITY, BUDGET, SMALLER, LARGER).anyMatch(pattern -> has(pattern, heading));
    }

    private static Pattern words(String stems) {
        return Pattern.compile("\\b(?:" + stems + ")");
    }

    private static boolean has(Pattern words, String heading) {
        String spaced = Normalizer.normalize(heading, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_.-]", " ");
        return words.matcher(spaced.toLowerCase(Locale.ROOT)).find();
    }
}
