package app.backhaul.report;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a provider is asked to fill in. It is made from the lots and the criteria's names alone, so that it holds nobody's
 * figures and none of the limits.
 *
 *
 * @param overall what is asked once, for all lots together
 * @param lots each one's name and returns, and its weight where prices rest on that
 * @param byLot what is asked for each lot
 */
public record BidSheet(
        String title, List<String> instructions, List<Question> overall, Table lots, List<Question> byLot) {
    private static final int BREAKS = 3;
    private static final int REBATES = 2;

    public enum Answer {
        NUMBER,
        WHOLE,
        PERCENT,
        YES_NO
    }

    public record Question(String heading, Answer answer, String hint) {}

    public static BidSheet of(Project project) {
        Formulas formulas = new Formulas(project);
        List<String> costs = formulas.unitCostIds();
        List<String> needed = formulas.neededIds();
        List<Field> values = Field.entered(project).stream()
                .filter(field -> needed.contains(field.key()))
                .toList();
        Set<String> quoted = project.providers().stream()
                .flatMap(each -> each.quotes().values().stream())
                .flatMap(quote -> quote.values().keySet().stream())
                .collect(Collectors.toSet());
        Set<String> own = project.providers().stream()
                .flatMap(each -> each.values().keySet().stream())
                .collect(Collectors.toSet());
        Predicate<Field> isByLot = field -> costs.contains(field.key())
                || (project.isTender() && (quoted.contains(field.key()) || !own.contains(field.key())));
        List<Question> overall = new ArrayList<>();
        values.stream()
                .filter(isByLot.negate())
                .map(field -> question(project, field))
                .forEach(overall::add);
        boolean hasLoads = project.lots().stream().anyMatch(lot -> lot.load() != 1);
        overall.add(new Question(
                Term.CAPACITY.label(),
                Answer.WHOLE,
                "The most returns that you can take in all" + (hasLoads ? ", each counted by its lot's load" : "")
                        + ". Blank for no limit."));
        overall.add(
                new Question(Term.MIN_ORDER.label(), Answer.WHOLE, "The fewest returns that you would take in all."));
        overall.add(new Question(
                Term.FIXED_COST.label(),
                Answer.NUMBER,
                "Charged once, in " + project.currency() + ", if you get any returns."));
        for (int i = 0; i < REBATES; i++) {
            overall.add(new Question(
                    ProviderSheet.rebateFrom(i),
                    Answer.WHOLE,
                    i > 0 ? "" : "Once your total of returns reaches this,"));
            overall.add(new Question(
                    ProviderSheet.rebate(i),
                    Answer.PERCENT,
                    i > 0 ? "" : "this comes off all that you charge for them."));
        }
        List<Question> byLot = new ArrayList<>();
        values.stream()
                .filter(isByLot)
                .sorted(Comparator.comparing(field -> !costs.contains(field.key())))
                .map(field -> question(project, field))
                .forEach(byLot::add);
        if (project.isTender()) {
            byLot.add(new Question(Term.CAPACITY.label(), Answer.WHOLE, ""));
        }
        for (int i = 0; i < BREAKS; i++) {
            byLot.add(new Question(ProviderSheet.breakFrom(i), Answer.WHOLE, ""));
            byLot.add(new Question(ProviderSheet.breakCost(i), Answer.NUMBER, ""));
        }
        byLot.add(new Question(ProviderSheet.INCREMENTAL, Answer.YES_NO, ""));
        return new BidSheet(
                "Request for bids: " + project.name(), instructions(project), overall, lots(project, hasLoads), byLot);
    }

    private static Table lots(Project project, boolean hasLoads) {
        Map<String, String> labels = ProviderSheet.lotLabels(project);
        Product product = project.product();
        String unit = product == null || product.weightUnit().isBlank() ? "" : " (" + product.weightUnit() + ")";
        return Table.of(project.lots())
                .text(ProviderSheet.LOT, lot -> lot.isSole() ? "All returns" : labels.getOrDefault(lot.id(), ""))
                .column(ProviderSheet.LOT_RETURNS, lot -> Cell.whole(lot.returns()))
                .ifAny(
                        "Lot weight" + unit,
                        lot -> Cell.of(
                                Cell.Format.PLAIN,
                                lot.weight() != null
                                        ? lot.weight()
                                        : product == null || product.weight() == 0
                                                ? null
                                                : Double.valueOf(product.weight())))
                .ifAny("Lot load", lot -> hasLoads ? Cell.of(Cell.Format.PLAIN, lot.load()) : Cell.BLANK)
                .build();
    }

    private static List<String> instructions(Project project) {
        return Stream.of(
                        "Please fill in the yellow cells, leave the others as they are, and send this file back. Amounts are in "
                                + project.currency() + ".",
                        project.isTender()
                                ? "Write \"no bid\" in place of the price for a lot that you do not want. A capacity beside a lot is for that lot alone."
                                : "",
                        "Price breaks are optional. From a break's quantity, its unit cost is your whole price for each return.",
                        "It then holds for all the returns, or if you say yes under Incremental breaks, only for those from the break upwards.")
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static Question question(Project project, Field field) {
        boolean isTimedStep = field.criterion() == null && !project.stepUnit().isBlank();
        return new Question(
                isTimedStep ? field.name() + " (" + project.stepUnit() + ")" : field.heading(),
                field.isYesNo() ? Answer.YES_NO : Answer.NUMBER,
                "");
    }
}
