package app.backhaul.ui.shares;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.shares.PriceToWin;
import app.backhaul.editing.Field;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.WhatIfWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Note;
import app.backhaul.ui.results.PlanWatch;
import app.backhaul.ui.results.Reading;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;

/** One share that the user has asked about. It follows the plan, and finds the price at which a loser would win. */
public final class ShareController {
    private final Workbench bench;
    private final PlanWatch watch;
    private final ShareId id;
    private final ShareEdits edits;
    private final Reading<Optional<Share>> share;
    private final Reading<Optional<Note>> price;
    private @Nullable Field chosenFigure;

    public ShareController(Workbench bench, PlanWatch watch, Share first) {
        this.bench = bench;
        this.watch = watch;
        id = first.id();
        edits = new ShareEdits(bench, watch);
        share = new Reading<>(bench, Optional.of(first));
        price = new Reading<>(bench, Optional.empty());
        share.property().addListener((property, old, now) -> findPrice());
    }

    /** Empty once its provider or its lot has gone. */
    public ReadOnlyObjectProperty<Optional<Share>> share() {
        return share.property();
    }

    /** Empty where it has work, or could have none at any price. */
    public ReadOnlyObjectProperty<Optional<Note>> priceToWin() {
        return price.property();
    }

    public ShareEdits edits() {
        return edits;
    }

    public void refresh() {
        Evaluation evaluation = watch.shown().get().evaluation();
        if (share.get()
                .filter(known -> known.plan().evaluation().equals(evaluation))
                .isPresent()) {
            findPrice();
        } else {
            share.update(job -> new Shares(evaluation).find(id));
        }
    }

    /** "Rank 2 · 754 returns (4.1 %) · $14.00 a return · $10,556". */
    public String figures() {
        return share.get().filter(Share::bids).stream()
                .flatMap(s -> Stream.of(
                        s.standing()
                                .filter(Standing::isRanked)
                                .map(own -> "Rank " + Numbers.whole(own.rank()))
                                .orElse(""),
                        !s.hasPlan()
                                ? ""
                                : s.quantity() == 0
                                        ? "No returns"
                                        : Numbers.count(s.quantity(), "return") + " (" + s.percentage() + ")",
                        s.unitCost().isEmpty() ? "" : s.unitCost() + " each",
                        s.spend(),
                        s.plan().hasToday() ? "Today " + Numbers.whole(s.today()) : ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    public List<Note> notes() {
        return share.get().stream()
                .flatMap(s -> Stream.concat(
                        edits.warnings(s).stream(),
                        s.nearBreaks().stream()
                                .map(near -> Note.plain(ShareWords.nearBreak(
                                        near, bench.project().currency())))))
                .toList();
    }

    /** Those that could be lowered, the largest part of the unit cost first. */
    public List<Field> figuresToLower() {
        return share.get()
                .filter(Share::hasPriceToWin)
                .flatMap(s -> s.standing()
                        .map(standing ->
                                PriceToWin.figures(s.plan().evaluation().project(), standing)))
                .orElse(List.of());
    }

    public Optional<Field> figure() {
        List<Field> figures = figuresToLower();
        return figures.stream()
                .filter(field -> field.equals(chosenFigure))
                .findFirst()
                .or(() -> figures.stream().findFirst());
    }

    public void lower(Field figure) {
        chosenFigure = figure;
        findPrice();
    }

    /** Nothing more is worked out. */
    public void close() {
        share.set(Optional.empty());
    }

    private void stop() {
        price.set(Optional.of(Note.plain("Stopped.", new Note.Action("Work it out", this::findPrice))));
    }

    private void findPrice() {
        Share loser = share.get().filter(Share::hasPriceToWin).orElse(null);
        Field figure = figure().orElse(null);
        if (loser == null || figure == null) {
            price.set(Optional.ofNullable(loser)
                    .map(s -> Note.plain("Its unit cost rests on no entered figure that could be lowered.")));
            return;
        }
        Evaluation evaluation = loser.plan().evaluation();
        if (watch.settled().get().filter(evaluation::equals).isEmpty()) {
            price.set(Optional.of(Note.plain("Waiting for the plan…")));
            return;
        }
        price.set(Optional.of(Note.plain("Trying lower prices…", new Note.Action("Stop", this::stop))));
        price.update(watch.yielding(job -> Optional.of(
                offer(loser, PriceToWin.of(evaluation, loser.standing().orElseThrow(), figure, job)))));
    }

    private Note offer(Share loser, PriceToWin found) {
        String words =
                ShareWords.priceToWin(found, loser.plan().evaluation().project().currency());
        PriceToWin.Win win = found.win();
        return win == null
                ? Note.plain(words)
                : Note.plain(
                        words + " Then "
                                + WhatIfWords.against(
                                        win.outcome(), loser.plan().evaluation().whole()) + ".",
                        new Note.Action("Apply this price", () -> {
                            if (watch.isOfProject(loser.plan().evaluation())) {
                                bench.editAndSay(
                                        "Apply price to win",
                                        found.figure().name() + " is " + Numbers.plain(win.value()) + " for "
                                                + loser.title(),
                                        project -> win.changed());
                            }
                        }));
    }
}
