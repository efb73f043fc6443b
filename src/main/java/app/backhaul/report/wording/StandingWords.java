package app.backhaul.report.wording;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Flaw;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import app.backhaul.text.WordScale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Why a quote has no rank. */
public final class StandingWords {
    private StandingWords() {}

    /** With its status in front; empty for one that is ranked. */
    public static String verdict(Standing standing) {
        return standing.isRanked()
                ? ""
                : (standing.status() == Standing.Status.UNACCEPTABLE ? "Unacceptable. " : "Incomplete. ")
                        + reason(standing);
    }

    public static String reason(Standing standing) {
        return standing.flaws().stream().map(StandingWords::sentence).collect(Collectors.joining(" "));
    }

    /** Empty where every quote that is not excluded has its figures. */
    public static String incomplete(Rankings rankings) {
        List<String> names = rankings.standings()
                .filter(standing -> standing.status() == Standing.Status.INCOMPLETE && !standing.isExcluded())
                .map(standing -> standing.name() + Phrases.inLot(standing.lot()))
                .toList();
        return names.isEmpty() ? "" : "Not considered, as figures are missing: " + Phrases.list(names) + ".";
    }

    /** A line for each of the first few providers that are past a limit somewhere, with the first lot in which they are. */
    public static List<String> unacceptable(Rankings rankings, int most) {
        return rankings
                .standings()
                .filter(standing -> standing.status() == Standing.Status.UNACCEPTABLE && !standing.isExcluded())
                .collect(Collectors.groupingBy(Standing::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(most)
                .map(own -> own.get(0).name() + " is unacceptable"
                        + Phrases.inLot(own.get(0).lot())
                        + (own.size() > 1 ? " (and " + Numbers.count(own.size() - 1L, "other lot") + ")" : "") + ": "
                        + reason(own.get(0)))
                .toList();
    }

    private static String sentence(Flaw flaw) {
        if (flaw instanceof Flaw.Breach breach) {
            return breach(breach);
        }
        if (flaw instanceof Flaw.Blank blank) {
            return "No value for " + String.join(", ", blank.names().values()) + ".";
        }
        if (flaw instanceof Flaw.Unreadable entry) {
            return entry.name() + " is \"" + entry.typed() + "\", which is " + notOf(entry.unit()) + ".";
        }
        if (flaw instanceof Flaw.FailedFormula formula) {
            return formula.fault();
        }
        return flaw == Flaw.UnitCost.UNDEFINED
                ? "The project has no unit cost yet."
                : "Its unit cost cannot be worked out.";
    }

    private static String notOf(String unit) {
        if (unit.equalsIgnoreCase(Criterion.YES_NO)) {
            return "neither yes nor no";
        }
        return WordScale.ofUnit(unit).isPresent()
                ? "not on the scale from " + WordScale.shortened(unit)
                : "not a usable number";
    }

    private static String breach(Flaw.Breach breach) {
        Criterion criterion = breach.criterion();
        String is = criterion.name() + " is " + ValueWords.of(criterion, breach.value());
        if (criterion.preference() == Preference.REQUIREMENT) {
            String must = criterion.isYesNo() ? "" : breach.isTooHigh() ? "at most " : "at least ";
            return is + ", and must be " + must + ValueWords.of(criterion, breach.limit()) + ".";
        }
        return is + (breach.isTooHigh() ? ", above" : ", below") + " the last acceptable "
                + Numbers.plain(breach.limit()) + ".";
    }
}
