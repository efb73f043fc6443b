package app.backhaul.io.logs.scoring;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The values, often quoted ones, that a log's figures take the place of. */
final class Replaced {
    private Replaced() {}

    /** "Alder (5 to 8.97)" for each quote whose value changes. The providers are in the same order in both. */
    static List<String> between(Project before, Project after, Criterion criterion) {
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < before.providers().size(); i++) {
            Provider old = before.providers().get(i);
            Provider now = after.providers().get(i);
            for (Lot lot : before.lots()) {
                Quote was = old.quote(lot.id());
                Quote is = now.quote(lot.id());
                Double from = was == null ? null : old.value(was, criterion.id());
                Double to = is == null ? null : now.value(is, criterion.id());
                if (from != null && to != null && !from.equals(to)) {
                    changes.add(old.name() + (lot.isSole() ? "" : " in " + lot.name()) + " (" + Numbers.plain(from)
                            + " to " + Numbers.plain(to) + ")");
                }
            }
        }
        return changes;
    }
}
