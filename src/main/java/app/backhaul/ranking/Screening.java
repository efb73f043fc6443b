package app.backhaul.ranking;

import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides whether a provider can be ranked, and if not says why. */
final class Screening {
    record Verdict(Standing.Status status, @Nullable String reason) {}

    private static final Verdict PASSED = new Verdict(Standing.Status.RANKED, null);

    private final Project project;
    private final Map<String, String> neededNames = new LinkedHashMap<>();

    Screening(Project project, Formulas formulas) {
        this.project = project;
        project.steps().forEach(step -> neededNames.put(step.id(), step.name()));
        project.criteria().forEach(criterion -> neededNames.put(criterion.id(), criterion.name()));
        neededNames.keySet().retainAll(new HashSet<>(formulas.neededIds()));
    }

    /** Unacceptable comes first: filling in the blanks would not help such a provider. */
    Verdict judge(Provider provider, Figures figures) {
        List<String> breaches = new ArrayList<>();
        for (int i = 0; i < project.criteria().size(); i++) {
            Criterion criterion = project.criteria().get(i);
            double value = figures.value(i);
            if (!Double.isNaN(value) && criterion.grade(value) == Grade.UNACCEPTABLE) {
                breaches.add(breach(criterion, value));
            }
        }
        if (!breaches.isEmpty()) {
            return new Verdict(Standing.Status.UNACCEPTABLE, String.join(" ", breaches));
        }
        List<String> gaps = gaps(provider, figures);
        return gaps.isEmpty() ? PASSED : new Verdict(Standing.Status.INCOMPLETE, String.join(" ", gaps));
    }

    private static String breach(Criterion criterion, double value) {
        String is = criterion.name() + " is " + criterion.describe(value);
        if (criterion.preference() == Preference.REQUIREMENT) {
            Double min = criterion.min();
            boolean low = min != null && value < min;
            double bound = Objects.requireNonNull(low ? min : criterion.max());
            String must = criterion.isYesNo() ? "" : low ? "at least " : "at most ";
            return is + ", and must be " + must + criterion.describe(bound) + ".";
        }
        boolean high = criterion.preference().has(Side.UPPER)
                && value > criterion.limits(Side.UPPER).get(0);
        double last = criterion.limits(high ? Side.UPPER : Side.LOWER).get(Limits.COUNT - 1);
        return is + (high ? ", above" : ", below") + " the last acceptable " + Numbers.plain(last) + ".";
    }

    private List<String> gaps(Provider provider, Figures figures) {
        List<String> gaps = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        neededNames.forEach((id, name) -> {
            if (provider.values().containsKey(id)) {
                return;
            }
            String typed = provider.unreadable().get(id);
            if (typed == null) {
                blank.add(name);
            } else {
                gaps.add(unusable(name, typed));
            }
        });
        if (!blank.isEmpty()) {
            gaps.add("No value for " + String.join(", ", blank) + ".");
        }
        if (!provider.unreadable().isEmpty()) {
            // A garbled capacity must not pass for "no limit".
            for (Term term : Term.values()) {
                String typed = provider.unreadable().get(term.slot());
                if (typed != null) {
                    gaps.add(unusable(term.label(), typed));
                }
            }
        }
        if (figures.fault() != null) {
            gaps.add(figures.fault());
        }
        if (project.unitCost().isBlank()) {
            gaps.add("The project has no unit cost yet.");
        }
        if (gaps.isEmpty() && Double.isNaN(figures.unitCost())) {
            gaps.add("Its unit cost cannot be worked out.");
        }
        return gaps;
    }

    private static String unusable(String name, String typed) {
        return name + " is \"" + typed + "\", which is not a usable number.";
    }
}
