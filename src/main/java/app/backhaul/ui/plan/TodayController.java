package app.backhaul.ui.plan;

import app.backhaul.analysis.AsToday;
import app.backhaul.analysis.Evaluation;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Snapshot;
import app.backhaul.report.wording.Phrases;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.Decimals;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.results.PlanWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Today's split and prices: the sheet in which they are entered, and the ways to take them from a plan. */
final class TodayController extends FixedSheet<TodayController.Row> {
    record Row(Provider provider, Lot lot, Quote quote) {}

    private final Workbench bench;
    private final PlanWatch watch;

    TodayController(Workbench bench, PlanWatch watch) {
        super(bench, "Change today's split");
        this.bench = bench;
        this.watch = watch;
        update();
    }

    boolean hasToday() {
        return bench.project().providers().stream()
                .flatMap(provider -> provider.quotes().values().stream())
                .anyMatch(quote -> !cleared(quote).equals(quote));
    }

    boolean canTakePlan() {
        return watch.settled().get().map(Evaluation::plan).isPresent();
    }

    List<Snapshot> snapshots() {
        return bench.project().snapshots();
    }

    void takePlan() {
        watch.settled().get().ifPresent(evaluation -> take(evaluation, "this plan"));
    }

    void take(Snapshot snapshot) {
        int opening = bench.document().openings().get();
        bench.activity()
                .run(
                        "Working out the plan of " + snapshot.name(),
                        "That cannot be done",
                        job -> job.evaluate(snapshot.project()),
                        evaluation -> {
                            if (opening == bench.document().openings().get()) {
                                take(evaluation, "\"" + snapshot.name() + "\"");
                            }
                        });
    }

    void clear() {
        bench.editAndSay(
                "Clear today",
                "Cleared today's returns and prices",
                project -> project.withEachProvider(p -> p.withEachQuote(TodayController::cleared)));
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(new Column("Provider", "", 230, false, false, true)));
        if (ChosenLot.hasSeveral(bench.project())) {
            columns.add(new Column("Lot", "", 190, false, false, true));
        }
        QuoteTerm.TODAY.forEach(term -> columns.add(new Column(
                term.label(),
                term == QuoteTerm.CURRENT ? "" : "(" + bench.project().currency() + ")",
                120,
                true,
                false,
                false)));
        return columns;
    }

    @Override
    List<Row> items(Project project) {
        return ChosenLot.scope(bench).of(project).lots().stream()
                .flatMap(lot -> project.providers().stream()
                        .flatMap(provider -> Stream.ofNullable(provider.quote(lot.id()))
                                .map(quote -> new Row(provider, lot, quote))))
                .toList();
    }

    @Override
    Object key(Row row) {
        return id(row);
    }

    @Override
    Look look(Row row, int column) {
        QuoteTerm term = termAt(column);
        if (term == null) {
            return column == 0
                    ? new Look(
                            row.provider().name(),
                            Tone.PLAIN,
                            null,
                            "",
                            row.provider().id().number(),
                            false)
                    : Look.of(row.lot().name(), Tone.PLAIN, "");
        }
        String garbled = row.quote().unreadable().get(term.slot());
        if (garbled != null) {
            return Look.of(garbled, Tone.BAD, "\"" + garbled + "\" is not a usable number. Type over it to mend it.");
        }
        Double value = row.quote().term(term);
        return value == null && row.quote().termOr(QuoteTerm.CURRENT, 0) > 0
                ? Look.of("as quoted", Tone.PROMPT, "With no price for today, its present quote counts.")
                : Look.of(
                        value != null && term == QuoteTerm.CURRENT_UNIT_COST
                                ? Decimals.CENTS.text(value)
                                : Entries.number(value),
                        Tone.PLAIN,
                        "");
    }

    @Override
    Project set(Project project, Row row, int column, String text) {
        QuoteTerm term = Objects.requireNonNull(termAt(column));
        Double value = Typed.entry(Field.of(term), text);
        return project.withQuote(id(row), quote -> quote.withTerm(term, value));
    }

    private void take(Evaluation source, String what) {
        if (source.plan() == null) {
            bench.dialogs().tell("That cannot be done", "There is no plan in " + what + " to take as today.");
        } else {
            bench.editAndSay("Take " + what + " as today", "Took " + what + " as today", project -> {
                List<String> missing = AsToday.missing(source, project);
                if (!missing.isEmpty()) {
                    throw new BadInputException("That plan gives work to " + Phrases.list(missing)
                            + ", for which this project has no quote. Add it again first; it can stay excluded.");
                }
                return AsToday.take(source, project);
            });
        }
    }

    private @Nullable QuoteTerm termAt(int column) {
        int index = column - (ChosenLot.hasSeveral(bench.project()) ? 2 : 1);
        return index < 0 ? null : QuoteTerm.TODAY.get(index);
    }

    private static QuoteId id(Row row) {
        return new QuoteId(row.provider().id(), row.lot().id());
    }

    private static Quote cleared(Quote quote) {
        return quote.withTerm(QuoteTerm.CURRENT, null).withTerm(QuoteTerm.CURRENT_UNIT_COST, null);
    }
}
