package app.backhaul.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Threads;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.shares.Share;
import app.backhaul.ui.shares.ShareId;
import app.backhaul.ui.shares.Shares;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/** Projects and workbenches for testing the pages of results. */
public final class Benches {
    public static final String NORTH = "north";
    public static final String SOUTH = "south";

    private Benches() {}

    public static Workbench laptops() {
        return TestBench.of(Starter.REALISTIC.load());
    }

    /**
     * Made up, and small enough to work by hand. It asks for the cheapest plan: Alder saves 4 a return in the North and 1
     * in the South, so its 700 are the North's 600 and 100 of the South's, and Birch has the other 300, for $11,100.
     */
    public static Project tender() {
        Criterion days = Criterion.unscored("days", "Days to collect", "days")
                .withPreference(
                        Preference.SMALLER,
                        Cases.load("default-method").criteria().get(0).limits(Side.UPPER),
                        null);
        return Project.blank()
                .withLots(List.of(Lot.of(NORTH, "North", 600), Lot.of(SOUTH, "South", 400)))
                .withCriteria(List.of(days, Criterion.unscored("price", "Price", "")))
                .withUnitCost("price")
                .withMethod(Project.blank().method().withPriority(0))
                .withProviders(List.of(
                        Provider.named("Cedar").withQuote(SOUTH, quote(20, 11)),
                        Provider.named("Alder")
                                .withTerm(Term.CAPACITY, 700.0)
                                .withQuote(NORTH, quote(10, 12))
                                .withQuote(SOUTH, quote(12, 16)),
                        Provider.named("Birch").withQuote(NORTH, quote(14, 15)).withQuote(SOUTH, quote(13, 14))));
    }

    /** It has solved the project, and then its search for the next plan broke off. */
    public static Workbench failedAfter(Project project) {
        AtomicBoolean broken = new AtomicBoolean();
        LongSupplier clock = () -> {
            String caller = StackWalker.getInstance()
                    .walk(frames -> frames.skip(1).findFirst().orElseThrow().getClassName());
            if (caller.equals(LiveResults.class.getName()) && broken.getAndSet(false)) {
                throw new IllegalStateException("bug");
            }
            return 0;
        };
        Workbench bench = new Workbench(
                new ScriptedDialogs(),
                new Threads(
                        work -> {
                            try {
                                work.run();
                            } catch (IllegalStateException bug) {
                                assertThat(bug).hasMessage("bug");
                            }
                        },
                        Runnable::run,
                        never -> {},
                        clock));
        bench.document().open(project, null, false);
        broken.set(true);
        bench.edit("Change returns", p -> p.withReturns(p.returns() - 1));
        return bench;
    }

    public static Provider provider(Workbench bench, String name) {
        return bench.project().providers().stream()
                .filter(p -> p.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** In the plan as it stands; a null lot means its total. */
    public static Share share(Workbench bench, String name, String lot) {
        return new Shares(bench.evaluation())
                .find(new ShareId(provider(bench, name).id(), lot))
                .orElseThrow();
    }

    public static String cost(Workbench bench) {
        return PlanWords.cost(bench.evaluation());
    }

    public static void click(List<Note> notes, String label) {
        notes.stream()
                .flatMap(note -> note.actions().stream())
                .filter(action -> action.label().equals(label))
                .findFirst()
                .orElseThrow()
                .effect()
                .run();
    }

    private static Quote quote(double price, double days) {
        return Quote.EMPTY.withValue("price", price).withValue("days", days);
    }
}
