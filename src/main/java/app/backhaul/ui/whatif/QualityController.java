package app.backhaul.ui.whatif;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.Scope;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.whatif.PriceOfQuality;
import app.backhaul.model.Project;
import app.backhaul.model.method.Method;
import app.backhaul.report.Section;
import app.backhaul.report.WhatIfSections;
import app.backhaul.report.wording.DeliveryWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The plans from the cheapest to the best quality, and the one of them whose split is shown. */
final class QualityController {
    /** @param before the plan that the user came from by choosing this one */
    record Split(Evaluation point, @Nullable Evaluation before) {
        /** The most first, with those that have lost all their work last. */
        List<Workload> providers() {
            return point.workloads().stream()
                    .filter(workload -> workload.quantity() > 0 || change(workload) != 0)
                    .sorted(Comparator.comparingLong(Workload::quantity).reversed())
                    .toList();
        }

        long change(Workload workload) {
            return before == null
                    ? 0
                    : workload.quantity() - before.total(workload.provider().id());
        }

        String sentence() {
            return before == null
                    ? "This plan costs " + PlanWords.cost(point) + ":"
                    : "Adopted, at " + PlanWords.cost(point) + ". Against the one before, "
                            + WhatIfWords.against(point, before) + ":";
        }
    }

    private record Curve(Project project, Scope scope, PriceOfQuality price) {}

    private final Workbench bench;
    private final PlanWatch watch;
    private final ReadOnlyObjectWrapper<List<Evaluation>> points = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<Split>> split = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Curve curve;

    QualityController(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
    }

    /** From the cheapest up. */
    ReadOnlyObjectProperty<List<Evaluation>> points() {
        return points.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Split>> split() {
        return split.getReadOnlyProperty();
    }

    Function<Job, Section> question() {
        Scope scope = ChosenLot.scope(bench);
        Optional<PriceOfQuality> known = current();
        if (known.isEmpty()) {
            points.set(List.of());
            split.set(Optional.empty());
        }
        return WhatIfController.onceSettled(watch, evaluation -> job -> {
            Optional<PriceOfQuality> price = known.flatMap(same -> movedAlong(same, scope.of(evaluation)))
                    .or(() -> PriceOfQuality.of(evaluation, scope, job));
            price.ifPresent(found -> bench.threads()
                    .screen()
                    .execute(() -> show(new Curve(apartFromPriority(evaluation.project()), scope, found))));
            return price.map(WhatIfSections::priceOfQuality).orElseGet(() -> WhatIfController.withoutPlan(evaluation));
        });
    }

    static String label(Evaluation point) {
        return PlanWords.cost(point) + ": "
                + DeliveryWords.priority(point.project().method().priority()).toLowerCase(Locale.ROOT);
    }

    /** @param quality from 0 to 1, as on the chart */
    void adoptNearest(double quality) {
        current()
                .ifPresent(price -> adopt(Collections.min(
                        price.curve(), Comparator.comparingDouble(point -> Math.abs(price.quality(point) - quality)))));
    }

    void adopt(Evaluation point) {
        double priority = point.project().method().priority();
        current()
                .filter(price -> priority != bench.project().method().priority())
                .ifPresent(price -> {
                    split.set(Optional.of(
                            new Split(point, split.get().map(Split::point).orElse(price.now()))));
                    bench.editAndSay(
                            "Adopt a plan",
                            "Adopted the plan at " + PlanWords.cost(point),
                            project -> project.withMethod(project.method().withPriority(priority)));
                });
    }

    private void show(Curve found) {
        curve = found;
        current().ifPresent(price -> {
            points.set(price.curve());
            if (split.get()
                    .filter(shown ->
                            shown.point().quantities().equals(price.now().quantities()))
                    .isEmpty()) {
                split.set(Optional.of(new Split(price.now(), null)));
            }
        });
    }

    /** The curve holds for as long as nothing but the priority changes. */
    private Optional<PriceOfQuality> current() {
        return Optional.ofNullable(curve)
                .filter(known -> known.scope().equals(ChosenLot.scope(bench))
                        && known.project().equals(apartFromPriority(bench.project())))
                .map(Curve::price);
    }

    /** Empty where the plan is not one of the curve's points. */
    private static Optional<PriceOfQuality> movedAlong(PriceOfQuality price, Evaluation now) {
        List<Evaluation> curve = price.curve().stream()
                .map(point -> point.quantities().equals(now.quantities()) ? now : point)
                .toList();
        return curve.contains(now) ? Optional.of(new PriceOfQuality(now, curve)) : Optional.empty();
    }

    private static Project apartFromPriority(Project project) {
        return project.withMethod(project.method().withPriority(Method.EVEN_PRIORITY));
    }
}
