package app.backhaul.report.wording;

import app.backhaul.allocation.diagnosis.Remedy;
import app.backhaul.allocation.diagnosis.Restriction;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.method.GoalBoundRule;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Rules and limits by name, and the changes to them that would give a plan. */
public final class RestrictionWords {
    private static final int MOST_NAMED_OF_A_KIND = 4;

    private RestrictionWords() {}

    /** The award rules; empty when there are none. */
    public static String rulesInForce(Evaluation evaluation) {
        return list(
                evaluation.project(),
                Restriction.of(evaluation.project(), evaluation.rankings()).stream()
                        .filter(rule -> !rule.kind().isLimit())
                        .toList());
    }

    /** "Allow 3 providers". The project is the one without a plan. */
    public static String remedy(Project project, Remedy remedy) {
        String method = " to the " + GoalBoundRule.PAYOFF.label() + " method";
        return remedy.change() instanceof Remedy.SwitchGoalBounds
                ? "Switch" + method
                : change(project, remedy) + (remedy.switchesGoalBounds() ? ", and switch" + method : "");
    }

    static String list(Project project, List<Restriction> set) {
        List<String> parts = new ArrayList<>();
        set.stream()
                .sorted(Comparator.comparing(Restriction::kind))
                .collect(Collectors.groupingBy(
                        rule -> List.of(rule.kind(), ownerNoun(rule)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> {
                    if (group.size() <= MOST_NAMED_OF_A_KIND) {
                        group.forEach(restriction -> parts.add(describe(project, restriction)));
                    } else {
                        String owners = ownerNoun(group.get(0));
                        parts.add("the " + noun(group.get(0).kind()) + (owners.equals("lot") ? " in each of " : " of ")
                                + Numbers.count(group.size(), owners));
                    }
                });
        return String.join("; ", parts);
    }

    private static String ownerNoun(Restriction rule) {
        return rule.lot() == null ? "provider" : rule.provider() == null ? "lot" : "quote";
    }

    private static String change(Project project, Remedy remedy) {
        Remedy.Change change = remedy.change();
        if (change instanceof Remedy.Ease ease) {
            return eased(remedy.changed(), ease.restriction());
        }
        if (change instanceof Remedy.Release release) {
            String who = owner(project, release.restriction());
            return release.restriction().kind() == Restriction.Kind.LOCKED
                    ? "Unlock " + who
                    : "Include " + who + " again";
        }
        if (change instanceof Remedy.RaiseUncertainty raise) {
            return "Allow a stretch of " + raise.percent() + " %";
        }
        if (change instanceof Remedy.FewerReturns fewer) {
            return "Plan for "
                    + Phrases.list(fewer.lots().stream()
                            .map(lot -> Numbers.count(lot.returns(), "return") + Phrases.inLot(lot))
                            .toList());
        }
        return "Remove " + list(project, ((Remedy.Remove) change).restrictions());
    }

    private static String eased(Project changed, Restriction rule) {
        long amount = Math.round(rule.amount(changed));
        String owner = owner(changed, rule);
        return switch (rule.kind()) {
            case MAX_PROVIDERS -> "Allow " + Numbers.count(amount, "provider") + owner;
            case MIN_PROVIDERS -> "Ask for at least " + Numbers.count(amount, "provider") + owner;
            case MAX_SHARE -> "Raise the largest share" + owner + " to " + amount + " %";
            case MIN_AWARD -> "Lower the smallest award" + owner + " to " + Numbers.whole(amount);
            case TOTAL_BUDGET -> "Raise the total budget to " + Numbers.money((double) amount, changed.currency());
            case COMMITTED -> "Lower the commitment to " + owner + " to " + Numbers.whole(amount);
            default -> "Lower the minimum order at " + owner + " to " + Numbers.whole(amount);
        };
    }

    private static String describe(Project project, Restriction rule) {
        String owner = owner(project, rule);
        double number = rule.amount(project);
        String amount = Numbers.plain(number);
        return switch (rule.kind()) {
            case MAX_PROVIDERS -> "at most " + Numbers.count((long) number, "provider") + owner;
            case MIN_PROVIDERS -> "at least " + Numbers.count((long) number, "provider") + owner;
            case MAX_SHARE -> "a largest share of " + amount + " %" + owner;
            case MIN_AWARD ->
                "a smallest award of " + amount
                        + (owner.isEmpty() && project.lots().size() > 1 ? " over all lots" : owner);
            case TOTAL_BUDGET -> "a total budget of " + Numbers.money(number, project.currency());
            case LOCKED -> "the lock of " + owner + " at " + amount;
            case COMMITTED -> "the commitment of " + amount + " to " + owner;
            case MIN_ORDER -> "the minimum order of " + amount + " at " + owner;
            case EXCLUDED -> "the exclusion of " + owner;
            case CAPACITY -> "the capacity of " + amount + " at " + owner;
            case BUDGET -> "the budget of " + Numbers.money(number, project.currency()) + " for " + owner;
        };
    }

    private static String noun(Restriction.Kind kind) {
        return switch (kind) {
            case MAX_PROVIDERS -> "most providers";
            case MIN_PROVIDERS -> "fewest providers";
            case MAX_SHARE -> "largest share";
            case MIN_AWARD -> "smallest award";
            case LOCKED -> "locked quantity";
            case COMMITTED -> "committed volume";
            case MIN_ORDER -> "minimum order";
            case EXCLUDED -> "exclusion";
            case CAPACITY -> "capacity";
            case BUDGET, TOTAL_BUDGET -> "budget";
        };
    }

    /** "Delta", "Delta in Fridges", " in Fridges", or nothing for the project. */
    private static String owner(Project project, Restriction rule) {
        return Optional.ofNullable(rule.provider())
                        .flatMap(project::provider)
                        .map(Provider::name)
                        .orElse("")
                + Optional.ofNullable(rule.lot())
                        .flatMap(project::lot)
                        .map(Phrases::inLot)
                        .orElse("");
    }
}
