package app.backhaul.report.wording;

import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.method.Method;
import app.backhaul.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a plan saves and delivers, in the manager's own units. */
public final class DeliveryWords {
    private DeliveryWords() {}

    /** A mean with its unit. */
    public static String average(Criterion criterion, double mean) {
        return Double.isNaN(mean) ? "unknown" : ValueWords.of(criterion, rounded(criterion, mean));
    }

    /** To three digits, but a price keeps its cents. */
    public static double rounded(Criterion criterion, double mean) {
        return keepsCents(criterion, mean) ? Math.round(mean * 100) / 100.0 : rounded(mean);
    }

    public static boolean keepsCents(Criterion criterion, double mean) {
        return ValueWords.isMoney(criterion.unit()) && Math.abs(mean) >= 1 && Math.abs(mean) < 1000;
    }

    /** To three digits, but never fewer than the whole part has. */
    public static double rounded(double mean) {
        return Math.abs(mean) >= 100
                ? Math.rint(mean)
                : BigDecimal.valueOf(mean).round(new MathContext(3)).doubleValue();
    }

    /** "Saves $18,400 (5.6 %) against today", or why that cannot be said. Without a full stop. */
    public static String saving(Baseline baseline) {
        if (!baseline.unshared().isEmpty()) {
            return "There is no comparison with today: nobody has returns today in "
                    + Phrases.list(baseline.unshared().stream().map(Lot::name).toList());
        }
        if (!baseline.unpriced().isEmpty()) {
            return "There is no comparison with today: today's price or returns are unknown for "
                    + Phrases.list(baseline.unpriced().stream()
                            .map(s -> s.name() + Phrases.inLot(s.lot()))
                            .toList());
        }
        String currency = baseline.evaluation().project().currency();
        double saving = baseline.saving();
        if (Double.isNaN(saving)) {
            return "Today's split would cost " + Numbers.money(baseline.totalCost(), currency);
        }
        String amount = Numbers.money(Math.abs(saving), currency)
                + (baseline.totalCost() > 0
                        ? " (" + Numbers.percent(Math.abs(saving) / baseline.totalCost()) + ")"
                        : "");
        return Math.abs(saving) < 0.005
                ? "Costs the same as today"
                : saving > 0 ? "Saves " + amount + " against today" : "Costs " + amount + " more than today";
    }

    /** "4,100 returns change hands". */
    public static String moved(Baseline baseline) {
        long moved = baseline.moved();
        return moved == 0
                ? "No returns change hands"
                : Numbers.count(moved, "return") + (moved == 1 ? " changes hands" : " change hands");
    }

    /** The saving and the returns that change hands, in sentences. Empty where nothing is said of today. */
    public static String againstToday(Evaluation evaluation) {
        return Baseline.of(evaluation)
                .map(baseline -> saving(baseline) + "."
                        + (baseline.isKnown() && evaluation.plan() != null ? " " + moved(baseline) + "." : ""))
                .orElse("");
    }

    /** Empty unless the saving rests on prices that may not be those paid today. */
    public static String todaysPrices(Evaluation evaluation) {
        return Baseline.of(evaluation)
                .filter(baseline -> baseline.isKnown() && baseline.usesQuotes())
                .map(baseline -> "Today's split costs "
                        + Numbers.money(
                                baseline.totalCost(), evaluation.project().currency())
                        + ", at the present quotes where no price of today is entered.")
                .orElse("");
    }

    /** As its mean is shown: a bare unit cost is money, and a price says so where breaks or rebates make the plan pay another. */
    public static Criterion asAveraged(Evaluation evaluation, Criterion criterion) {
        boolean paysOtherwise = new Formulas(evaluation.project()).isPartOfUnitCost(criterion.id())
                && evaluation.winners().stream()
                        .anyMatch(winner -> winner.awards().stream()
                                .anyMatch(award -> award.quantity() > 0
                                        && !Tolerance.same(
                                                award.averagePrice(winner.discount()),
                                                award.standing().unitCost())));
        Project project = evaluation.project();
        return criterion
                .withName(criterion.name() + (paysOtherwise ? ", before discounts" : ""))
                .withUnit(
                        criterion.unit().equals(project.currency())
                                        || (criterion.unit().isEmpty()
                                                && project.unitCost().equals(criterion.id()))
                                ? Currency.getInstance(project.currency()).getSymbol(Numbers.locale())
                                : criterion.unit());
    }

    /** "On-time pickup 92.8 % against 90.4 %", for the criteria on which two plans differ most. Empty where none differs. */
    public static String differences(Evaluation evaluation, Evaluation base, int most) {
        Averages mine = Averages.of(evaluation);
        Averages theirs = Averages.of(base);
        List<Criterion> telling = Averages.mostTelling(evaluation.project());
        Formulas formulas = new Formulas(evaluation.project());
        return telling.stream()
                .filter(c ->
                        !Double.isNaN(mine.of(c) - theirs.of(c)) && rounded(c, mine.of(c)) != rounded(c, theirs.of(c)))
                .sorted(Comparator.<Criterion, Boolean>comparing(c -> formulas.isPartOfUnitCost(c.id()))
                        .thenComparing(c -> c.preference().sides().size())
                        .thenComparingDouble(c -> -Math.abs(mine.of(c) - theirs.of(c)) / c.span()))
                .limit(most)
                .map(c -> c.name() + " " + compared(c, mine.of(c)) + " against " + compared(c, theirs.of(c)))
                .collect(Collectors.joining(" and "));
    }

    /** A scale such as "1-5" would only get between the two numbers. */
    private static String compared(Criterion criterion, double mean) {
        return criterion.isOnAScale() ? Numbers.plain(rounded(mean)) : average(criterion, mean);
    }

    /** ", with On-time pickup 92.8 % against 90.4 %", or nothing. */
    static String withDifferences(Evaluation evaluation, Evaluation base) {
        String differences = differences(evaluation, base, 1);
        return differences.isEmpty() ? "" : ", with " + differences;
    }

    /** "Cheapest", "Cost matters more", and so on. */
    public static String priority(double priority) {
        if (priority == 0 || priority == 1 || priority == Method.EVEN_PRIORITY) {
            return priority == 0 ? "Cheapest" : priority == 1 ? "Best quality" : "Cost and quality count alike";
        }
        return priority < Method.EVEN_PRIORITY ? "Cost matters more" : "Quality matters more";
    }

    /** For one who asks for quality, and wonders why the best but dear provider gets little. */
    public static Optional<String> priceInQuality(Project project) {
        if (project.method().priority() <= Method.EVEN_PRIORITY) {
            return Optional.empty();
        }
        Formulas formulas = new Formulas(project);
        List<String> prices = project.criteria().stream()
                .filter(c -> c.preference().isScored() && formulas.isPartOfUnitCost(c.id()))
                .map(Criterion::name)
                .toList();
        return prices.isEmpty()
                ? Optional.empty()
                : Optional.of("Quality is the ranking's score, which includes " + Phrases.list(prices)
                        + ". To leave cost out of it, choose \"" + Preference.NONE.label() + "\" on Criteria.");
    }
}
