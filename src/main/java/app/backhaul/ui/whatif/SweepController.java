package app.backhaul.ui.whatif;

import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.analysis.whatif.Variable;
import app.backhaul.model.Project;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The plan as one setting varies, and the adopting of a value. */
final class SweepController {
    private final Workbench bench;
    private final PlanWatch watch;
    private final ObjectProperty<Variable> variable = new SimpleObjectProperty<>(Variable.UNCERTAINTY);
    /** Kept, as a look at another lot needs no new search. */
    private volatile @Nullable Sweep last;

    SweepController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
        if (!bench.project().providers().isEmpty() && !Variable.canStretch(bench.project())) {
            variable.set(Variable.RETURNS);
        }
    }

    ObjectProperty<Variable> variable() {
        return variable;
    }

    /** {@code filling} hears of the answer so far, on any thread. */
    Function<Job, Section> question(Consumer<Supplier<Section>> filling) {
        Variable varied = variable.get();
        Scope scope = ChosenLot.scope(bench);
        return WhatIfController.onceSettled(watch, evaluation -> job -> {
            Project project = evaluation.project();
            if (WhatIfController.isUnfinished(project)) {
                return WhatIfController.withoutPlan(evaluation);
            }
            Sweep sweep = last;
            if (sweep == null || sweep.variable() != varied || !sweep.project().equals(project)) {
                sweep = Sweep.run(
                        project,
                        varied,
                        varied.usualValues(),
                        job,
                        partial -> filling.accept(() -> WhatIfSections.sweep(partial.within(scope))));
                last = sweep;
            }
            return WhatIfSections.sweep(sweep.within(scope));
        });
    }

    void adoptNearest(double near) {
        Variable varied = variable.get();
        double value =
                Collections.min(varied.usualValues(), Comparator.comparingDouble(usual -> Math.abs(usual - near)));
        String what = WhatIfWords.label(varied).toLowerCase(Locale.ROOT) + " " + WhatIfWords.setting(varied, value);
        bench.editAndSay(
                "Adopt " + what,
                "Adopted " + what + (ChosenLot.hasSeveral(bench.project()) ? " for all lots" : ""),
                project -> varied.apply(project, value));
    }
}
