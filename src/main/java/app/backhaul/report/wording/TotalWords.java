package app.backhaul.report.wording;

import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Why;
import app.backhaul.model.Term;
import app.backhaul.text.Numbers;

/** Why a provider's total over all lots is what it is. */
public final class TotalWords {
    private TotalWords() {}

    /** In full sentences; empty where there is no plan to explain. */
    public static String explain(Workload workload, Why why) {
        long won =
                workload.awards().stream().filter(award -> award.quantity() > 0).count();
        if (why == Why.NO_PLAN || why == Why.NO_BID) {
            return why == Why.NO_BID ? "It quotes for no lot." : "";
        }
        if (workload.provider().excluded()) {
            return "You have excluded it from every lot.";
        }
        String lots = "It has work in " + (won == 0 ? "none" : Numbers.whole(won)) + " of the "
                + Numbers.count(workload.awards().size(), "lot") + " that it quotes for.";
        if (workload.provider().term(Term.LOCKED) != null && why == Why.LOCKED) {
            return "You have locked its total at " + Numbers.whole(workload.quantity()) + ". " + lots;
        }
        return lots
                + switch (won == 0 ? Why.NO_PLAN : why) {
                    case AT_CAPACITY -> " Its capacity allows no more in this plan.";
                    case AT_BUDGET -> " Its budget allows no more in this plan.";
                    case AT_LARGEST_SHARE -> " It has the largest share that your rules allow one provider.";
                    case AT_COMMITMENT -> " It gets the volume that you committed to it, and no more.";
                    default -> " Each lot has its own reason.";
                };
    }
}
