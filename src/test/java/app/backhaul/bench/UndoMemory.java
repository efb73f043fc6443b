package app.backhaul.bench;

import app.backhaul.MadeUp;
import app.backhaul.editing.Deletion;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.ui.document.Document;
import java.util.HashMap;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the undo history keeps for each edit, at 10,000 providers. */
public final class UndoMemory {
    private static final int EDITS = 200;

    private UndoMemory() {}

    public static void main(String[] args) {
        measure(
                "One provider's capacity",
                (project, n) ->
                        project.withProvider(project.providers().get(n).id(), p -> p.withTerm(Term.CAPACITY, 7.0)));
        measure(
                "The same, with every provider rebuilt as an import does",
                (project, n) -> project.withEachProvider(p -> p.withValues(new HashMap<>(p.values()))
                        .withTerm(Term.CAPACITY, p.id().number() == n ? Double.valueOf(7) : p.term(Term.CAPACITY))));
        measure(
                "Adding and deleting a blank criterion",
                (project, n) -> n % 2 == 1
                        ? Deletion.ofValue(project, "spare", "Spare")
                        : project.withCriteria(Stream.concat(
                                        project.criteria().stream(),
                                        Stream.of(Criterion.unscored("spare", "Spare", "")))
                                .toList()));
        measure("The returns", (project, n) -> project.withReturns(n));
    }

    private static void measure(String title, BiFunction<Project, Integer, Project> edit) {
        Document document = new Document();
        document.open(MadeUp.market(1, 10_000, false), null, false);
        document.edit("Warm up", project -> project.withName("Warm"));
        long before = live();
        IntStream.range(0, EDITS).forEach(n -> document.edit(title, project -> edit.apply(project, n)));
        System.out.printf(
                Locale.US,
                "%s: %.0f kB an edit%n",
                title,
                (live() - before) / 1000.0 / (document.undoSteps().size() - 1));
    }

    private static long live() {
        // The serial collector compacts fully only every fourth time.
        IntStream.range(0, 4).forEach(n -> System.gc());
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
