package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.text.Currencies;
import app.backhaul.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Two headings that different providers' files may use for one figure; the first is kept. */
public record SameColumn(String heading, String other) {
    /** "Monthly capacity" is not among these, as it may not be another file's "Annual capacity". */
    private static final Pattern PLAIN_CAPACITY = Pattern.compile(
            "(?:max(?:imum)? )?capacity(?: units| returns| pcs)?|max(?:imum)? (?:units|returns|quantity|qty|volume)");

    private static final Pattern TURNAROUND = Pattern.compile("\\b(?:tat|turn ?around(?: time)?)\\b");

    /** The pairs that only the user can tell about: columns of numbers that no one file has both of. */
    public static List<SameColumn> possibleIn(SourceTable table) {
        return table instanceof Rearranged rearranged && rearranged.stack() != null
                ? rearranged.stack().possiblePairs()
                : List.of();
    }

    /** The table with one column for the two. */
    public SourceTable joinedIn(SourceTable table) {
        return table instanceof Rearranged rearranged && rearranged.stack() != null
                ? rearranged.stack().joining(this)
                : table;
    }

    /** The same for the headings that are taken as one unasked. */
    static String key(String heading) {
        if (BidWords.isVolume(heading)) {
            return "@volume";
        }
        if (PLAIN_CAPACITY.matcher(Headings.plain(heading)).matches()) {
            return "@capacity";
        }
        String unit = Currencies.isSign(Headings.unit(heading)) ? "" : Words.identity(Headings.unit(heading));
        String name = Headings.plain(Headings.name(heading));
        if (TURNAROUND.matcher(name).find()) {
            return Words.key(TURNAROUND.matcher(name).replaceAll("turnaround")) + unit;
        }
        return (BidWords.isPlainPrice(heading) ? "@price" : Words.key(Headings.name(heading))) + "|" + unit;
    }
}
