package app.backhaul.ranking;

import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what keeps a quote from being ranked. */
final class Screening {
    private final Project project;
    private final Map<String, String> neededNames = new LinkedHashMap<>();

    Screening(Project project, Formulas formulas) {
        this.project = project;
        project.steps().forEach(step -> neededNames.put(step.id(), step.name()));
        project.criteria().forEach(criterion -> neededNames.put(criterion.id(), criterion.name()));
        neededNames.keySet().retainAll(new HashSet<>(formulas.neededIds()));
    }

    /** Only the breaches, if there are any: filling in the blanks would not help such a quote. */
    List<Flaw> flaws(List<Criterion> inForce, Provider provider, Quote quote, Figures figures) {
        List<Flaw> breaches = new ArrayList<>();
        for (int i = 0; i < inForce.size(); i++) {
            double value = figures.value(i);
            if (!Double.isNaN(value) && inForce.get(i).grade(value) == Grade.UNACCEPTABLE) {
                breaches.add(new Flaw.Breach(inForce.get(i), value));
            }
        }
        return List.copyOf(breaches.isEmpty() ? gaps(provider, quote, figures) : breaches);
    }

    private List<Flaw> gaps(Provider provider, Quote quote, Figures figures) {
        List<Flaw> gaps = new ArrayList<>();
        Map<String, String> blank = new LinkedHashMap<>();
        neededNames.forEach((id, name) -> {
            if (provider.value(quote, id) != null) {
                return;
            }
            String typed =
                    quote.unreadable().getOrDefault(id, provider.unreadable().get(id));
            if (typed == null) {
                blank.put(id, name);
            } else {
                gaps.add(new Flaw.Unreadable(id, name, unitOf(id), typed));
            }
        });
        if (!blank.isEmpty()) {
            gaps.add(new Flaw.Blank(blank));
        }
        if (!provider.unreadable().isEmpty() || !quote.unreadable().isEmpty()) {
            // A garbled capacity must not pass for "no limit". A quote's terms have their namesakes' slots.
            for (Term term : Term.values()) {
                String typed = quote.unreadable()
                        .getOrDefault(term.slot(), provider.unreadable().get(term.slot()));
                if (typed != null) {
                    gaps.add(new Flaw.Unreadable(term.slot(), term.label(), "", typed));
                }
            }
        }
        if (figures.fault() != null) {
            gaps.add(new Flaw.FailedFormula(figures.fault()));
        }
        if (project.unitCost().isBlank()) {
            gaps.add(Flaw.UnitCost.UNDEFINED);
        }
        if (gaps.isEmpty() && Double.isNaN(figures.unitCost())) {
            gaps.add(Flaw.UnitCost.UNKNOWN);
        }
        return gaps;
    }

    private String unitOf(String id) {
        return project.criterion(id).map(Criterion::unit).orElse("");
    }
}
