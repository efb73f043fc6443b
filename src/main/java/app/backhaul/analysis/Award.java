package app.backhaul.analysis;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Term;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What one provider gets, set against the limits it stated. */
public record Award(Standing standing, long quantity) {

    public String name() {
        return standing.name();
    }

    public double spend() {
        return quantity == 0
                ? 0
                : standing.unitCost() * quantity + standing.provider().termOr(Term.FIXED_COST, 0);
    }

    public long aboveCapacity() {
        return (long) Math.ceil(above((double) quantity, Term.CAPACITY));
    }

    public double aboveBudget() {
        return above(spend(), Term.BUDGET);
    }

    public boolean isStretched() {
        return aboveCapacity() > 0 || aboveBudget() > 0;
    }

    /** "137 above stated capacity and $250 above stated budget"; empty within both. */
    public String stretch(String currency) {
        return stretch(List.of(this), currency);
    }

    /** The same for several awards together. */
    public static String stretch(List<Award> awards, String currency) {
        long units = awards.stream().mapToLong(Award::aboveCapacity).sum();
        double money = awards.stream().mapToDouble(Award::aboveBudget).sum();
        List<String> parts = new ArrayList<>();
        if (units > 0) {
            parts.add(Numbers.whole(units) + " above stated capacity");
        }
        if (money > 0) {
            parts.add(Numbers.money(money, currency) + " above stated budget");
        }
        return String.join(" and ", parts);
    }

    private double above(double used, Term term) {
        Double stated = standing.provider().term(term);
        return stated != null && Tolerance.exceeds(used, stated) ? used - stated : 0;
    }
}
