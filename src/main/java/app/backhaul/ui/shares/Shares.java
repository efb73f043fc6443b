package app.backhaul.ui.shares;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.VoidPromise;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.Why;
import app.backhaul.model.Lot;
import app.backhaul.model.ProviderId;
import app.backhaul.ranking.Ranking;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The facts about one plan from which any share of it is read. Making it takes a while; reading it does not. */
public final class Shares {
    private final Evaluation evaluation;
    private final Reasons reasons;
    private final Optional<Baseline> baseline;
    private final List<VoidPromise> voidPromises;
    private final Map<ProviderId, Workload> workloads;

    public Shares(Evaluation evaluation) {
        this.evaluation = evaluation;
        reasons = Reasons.of(evaluation);
        baseline = Baseline.of(evaluation);
        voidPromises = evaluation.voidPromises();
        workloads = evaluation.workloads().stream()
                .collect(Collectors.toMap(w -> w.provider().id(), w -> w));
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public boolean hasToday() {
        return baseline.isPresent();
    }

    /** Empty once its provider or its lot has gone. */
    public Optional<Share> find(ShareId id) {
        Optional<Workload> workload = Optional.ofNullable(workloads.get(id.provider()));
        return id.lot() == null
                ? workload.map(this::total)
                : evaluation.project().lot(id.lot()).flatMap(lot -> workload.map(own -> in(own, lot)));
    }

    public Share total(Workload workload) {
        return new Share(this, workload, null, null, reasons.of(workload));
    }

    public Share in(Workload workload, Lot lot) {
        Award award = workload.award(lot.id()).orElse(null);
        return new Share(this, workload, lot, award, award == null ? Why.NO_BID : reasons.of(award.standing()));
    }

    /** Those who get work, then those that the user has locked or excluded, then the rest; each in order of rank. */
    public List<Share> winnersFirst(Ranking ranking) {
        return ranking.inOrder().stream()
                .map(standing -> in(evaluation.workload(standing.provider().id()), ranking.lot()))
                .sorted(Comparator.comparing((Share share) -> share.quantity() == 0)
                        .thenComparing(share -> share.quantity() == 0 && !share.isPinned()))
                .toList();
    }

    public Optional<Baseline> baseline() {
        return baseline;
    }

    List<VoidPromise> voidPromises() {
        return voidPromises;
    }
}
