package app.backhaul.ui.shares;

import app.backhaul.analysis.Overrun;
import app.backhaul.analysis.Workload;
import app.backhaul.editing.Field;
import app.backhaul.editing.Steering;
import app.backhaul.editing.Typed;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteId;
import app.backhaul.model.Term;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user can do to a share: lock it, exclude it, and confirm what it goes above. */
public final class ShareEdits {
    private final Workbench bench;
    private final PlanWatch watch;

    public ShareEdits(Workbench bench, PlanWatch watch) {
        this.bench = bench;
        this.watch = watch;
    }

    /** At the quantity that it has. */
    public void toggleLock(Share share) {
        Long quantity = share.lock().isPresent() ? null : share.quantity();
        bench.edit(
                (quantity == null ? "Unlock " : "Lock ") + share.title(), project -> locked(project, share, quantity));
    }

    /** A blank unlocks it. Throws to refuse. */
    public void lockAt(Share share, String text) {
        Double typed = Typed.entry(Field.of(Term.LOCKED), text);
        Long quantity = typed == null ? null : typed.longValue();
        bench.document()
                .edit(
                        (quantity == null ? "Unlock " : "Lock ") + share.title(),
                        project -> locked(project, share, quantity));
    }

    /** A provider that is excluded from all lots comes back to all. */
    public void toggleExclusion(Share share) {
        boolean exclude = !share.isExcluded();
        ShareId id = share.id();
        bench.edit((exclude ? "Exclude " : "Include ") + share.title(), project -> {
            Project own = id.lot() == null
                    ? Steering.exclude(project, id.provider(), exclude)
                    : Steering.exclude(project, new QuoteId(id.provider(), id.lot()), exclude);
            return exclude ? own : Steering.exclude(own, id.provider(), false);
        });
    }

    /** Its void promises, then each overrun with the way to confirm it. */
    public List<Note> warnings(Share share) {
        return Stream.concat(
                        share.voidPromises().stream().map(promise -> Note.warning(PlanWords.warning(promise))),
                        share.overruns().stream()
                                .map(overrun -> Note.warning(
                                        share.describe(overrun),
                                        new Note.Action("Mark confirmed", () -> confirm(share, overrun)))))
                .toList();
    }

    private void confirm(Share share, Overrun overrun) {
        Workload all = share.workload();
        Workload onlyThis = new Workload(
                all.provider(),
                all.quantity(),
                all.load(),
                all.spend(),
                all.discount(),
                all.awards(),
                List.of(overrun));
        String limit = overrun.limit() == Term.BUDGET
                ? "budget of "
                        + Numbers.money(
                                Math.ceil(overrun.used()), bench.project().currency())
                : "capacity of " + Numbers.plain(Math.ceil(overrun.used())) + Phrases.inLot(overrun.lot());
        if (watch.isOfProject(share.plan().evaluation())) {
            bench.editAndSay(
                    "Confirm with " + all.name(),
                    all.name() + " has a firm " + limit,
                    project -> onlyThis.confirmedIn(project, overrun.limit()));
        }
    }

    private static Project locked(Project project, Share share, @Nullable Long quantity) {
        ShareId id = share.id();
        if (id.lot() == null) {
            return Steering.lock(project, id.provider(), quantity);
        }
        Project own = Steering.lock(project, new QuoteId(id.provider(), id.lot()), quantity);
        // In a tender of one lot, a lock on the total would be a second lock on the same returns.
        return project.isTender() && share.isWholeProvider() ? Steering.lock(own, id.provider(), null) : own;
    }
}
