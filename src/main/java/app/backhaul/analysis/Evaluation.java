package app.backhaul.analysis;

import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.TextbookModel;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.allocation.planning.Allocator;
import app.backhaul.allocation.planning.Search;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.QuoteId;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A project with its rankings and its plan. */
public final class Evaluation {
    private final Project project;
    private final Rankings rankings;
    private final Allocation allocation;
    private final Map<QuoteId, Award> awards = new HashMap<>();
    private @Nullable Evaluation whole;
    private @Nullable Map<ProviderId, Workload> workloads;

    public Evaluation(Project project, Rankings rankings, Allocation allocation) {
        this.project = project;
        this.rankings = rankings;
        this.allocation = allocation;
    }

    public static Evaluation of(Project project) {
        return of(project, Search.unattended());
    }

    public static Evaluation of(Project project, Search search) {
        return of(project, Rankings.of(project), search);
    }

    public static Evaluation of(Project project, Rankings rankings, Search search) {
        return new Evaluation(project, rankings, Allocator.allocate(project, rankings, search));
    }

    public Project project() {
        return project;
    }

    public Rankings rankings() {
        return rankings;
    }

    /** That of the first lot, which is all of a project without lots. */
    public Ranking ranking() {
        return rankings.first();
    }

    public Allocation allocation() {
        return allocation;
    }

    public @Nullable Plan plan() {
        return allocation.plan();
    }

    /** None where there is no plan. */
    public Quantities quantities() {
        Plan plan = plan();
        return plan == null ? Quantities.NONE : plan.quantities();
    }

    public long quantity(Standing standing) {
        return quantities().of(standing.id());
    }

    /** Over all lots; 0 for a provider that this project does not have. */
    public long total(ProviderId provider) {
        return project.lots().stream()
                .mapToLong(lot -> quantities().of(new QuoteId(provider, lot.id())))
                .sum();
    }

    /** For one of this evaluation's standings. */
    public synchronized Award award(Standing standing) {
        if (awards.isEmpty()) {
            byProvider()
                    .values()
                    .forEach(workload -> workload.awards()
                            .forEach(award -> awards.put(award.standing().id(), award)));
        }
        return Objects.requireNonNull(awards.get(standing.id()));
    }

    /** The quotes that get work, lot by lot and in order of rank. */
    public List<Award> awards() {
        return rankings.ranked()
                .filter(standing -> quantity(standing) > 0)
                .map(this::award)
                .toList();
    }

    /** For one of this project's providers. */
    public Workload workload(ProviderId provider) {
        return Objects.requireNonNull(byProvider().get(provider));
    }

    /** Of every provider, in the project's order. */
    public List<Workload> workloads() {
        return List.copyOf(byProvider().values());
    }

    /** The providers that get work, in the order of their first awards. */
    public List<Workload> winners() {
        return awards().stream()
                .map(award -> award.standing().provider().id())
                .distinct()
                .map(this::workload)
                .toList();
    }

    public List<Overrun> overruns() {
        return winners().stream()
                .flatMap(workload -> workload.overruns().stream())
                .toList();
    }

    public List<VoidPromise> voidPromises() {
        return VoidPromise.of(project, rankings);
    }

    public AllocationProblem problem() {
        return AllocationProblem.of(project, rankings);
    }

    /** Providers are numbered by their place in the project, from 1. */
    public TextbookModel textbookModel() {
        Map<ProviderId, Integer> places = new HashMap<>();
        project.providers().forEach(provider -> places.put(provider.id(), places.size() + 1));
        return TextbookModel.of(problem(), allocation.goalBounds(), id -> Objects.requireNonNull(places.get(id)));
    }

    /** Only then can the total scores of two plans be compared. */
    public boolean hasScoresOf(Evaluation other) {
        return Objects.equals(
                        project.method().scoreDecimals(), other.project.method().scoreDecimals())
                && Arrays.equals(
                        rankings.ranked().mapToDouble(Standing::score).toArray(),
                        other.rankings.ranked().mapToDouble(Standing::score).toArray());
    }

    /** As if the project held only this lot's part of the plan. It is for showing, and not for solving again. */
    Evaluation within(String lot) {
        Ranking ranking = rankings.of(lot);
        Plan plan = plan();
        List<Award> own = ranking.ranked().stream().map(this::award).toList();
        Plan part = plan == null
                ? null
                : new Plan(
                        new Quantities(own.stream()
                                .collect(Collectors.toMap(
                                        award -> award.standing().id(), Award::quantity))),
                        plan.satisfaction(),
                        plan.satisfactionBound(),
                        own.stream()
                                .mapToDouble(award ->
                                        award.quantity() * award.standing().normalizedScore())
                                .sum(),
                        own.stream().mapToDouble(Award::spend).sum(),
                        plan.scoreMembership(),
                        plan.costMembership(),
                        plan.level());
        Evaluation narrowed = new Evaluation(
                project.withLots(List.of(ranking.lot())),
                new Rankings(List.of(ranking)),
                new Allocation(
                        allocation.proof(),
                        part,
                        allocation.goalBounds(),
                        null,
                        allocation.obstacle(),
                        allocation.shortfall(),
                        List.of()));
        narrowed.whole = this;
        return narrowed;
    }

    /** That of which this is one lot's part, or else this itself. */
    public Evaluation whole() {
        return whole == null ? this : whole;
    }

    private synchronized Map<ProviderId, Workload> byProvider() {
        if (workloads == null) {
            workloads = whole == null
                    ? Workload.of(project, rankings, quantities())
                    : new LinkedHashMap<>(whole.byProvider());
            if (whole != null) {
                workloads.replaceAll(
                        (id, workload) -> workload.within(ranking().lot().id()));
            }
        }
        return workloads;
    }
}
