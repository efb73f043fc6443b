package app.backhaul.ui.criteria;

import app.backhaul.editing.Deletion;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.FormulaController;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The criterion that the Criteria page is on, and the edits that apply to it. */
record CriteriaController(Workbench bench) {
    static final Place.Control NAME_FIELD = new Place.Control(Page.CRITERIA, "criterion-name");

    /** The first, where the chosen one has gone. */
    Optional<Criterion> get() {
        return bench.project()
                .criterion(bench.chosenCriterion().get())
                .or(() -> bench.project().criteria().stream().findFirst());
    }

    /** Throws {@link BadInputException} to refuse. */
    void edit(String label, UnaryOperator<Criterion> change) {
        get().ifPresent(criterion ->
                bench.document().edit(label, project -> project.withCriterion(change.apply(criterion))));
    }

    LimitScope scope() {
        return new LimitScope(bench);
    }

    /** With the limits of the chosen lot. */
    Optional<Criterion> inForce() {
        return get().map(scope()::inForce);
    }

    /** Changes the limits in force in the chosen lot, or the shared ones. Throws {@link BadInputException} to refuse. */
    void editLimits(String label, UnaryOperator<Criterion> change) {
        get().ifPresent(shared -> bench.document()
                .edit(label, project -> scope().withLimits(project, shared, change.apply(scope().inForce(shared)))));
    }

    /** The same for a drag, which stops short of what would be refused: a lot may take one side or bound from the shared limits. */
    void dragLimits(String label, UnaryOperator<Criterion> change) {
        try {
            editLimits(label, change);
        } catch (BadInputException e) {
            bench.activity().say(e.getMessage());
        }
    }

    /** Those of the quotes that the limits in view judge, as last ranked. */
    double[] values() {
        return valuesIn(get().map(scope()::judged).orElse(List.of()));
    }

    double[] valuesIn(List<Ranking> lots) {
        int index = rankedIndex();
        return index < 0
                ? new double[0]
                : lots.stream()
                        .flatMapToDouble(lot -> Arrays.stream(lot.values(index)))
                        .toArray();
    }

    /** Its place in the project that was last ranked; -1 for a moment after it is added. */
    int rankedIndex() {
        return get().map(c -> bench.results().ranked().get().project().criteria().stream()
                        .map(Criterion::id)
                        .toList()
                        .indexOf(c.id()))
                .orElse(-1);
    }

    void rename(String name) {
        edit("Rename criterion", criterion -> {
            if (names().contains(name) && !name.equals(criterion.name())) {
                throw new BadInputException("Another criterion has this name.");
            }
            return criterion.withName(Entries.name(name));
        });
    }

    void setUnit(String unit) {
        edit("Change unit", criterion -> criterion.withUnit(unit));
    }

    /** It is the same in every lot, so its first limits suit them all. */
    void setPreference(Preference preference) {
        double[] values = valuesIn(bench.results().ranked().get().rankings().lots());
        edit("Change preference", criterion -> LimitSuggestion.suggest(criterion, preference, values));
    }

    /** Whether it is a yes/no question to which a No does not rule a provider out. */
    boolean couldBeAMust() {
        return get().filter(c ->
                        c.preference() != Preference.REQUIREMENT && c.unit().equalsIgnoreCase(Criterion.YES_NO))
                .isPresent();
    }

    FormulaController formula() {
        return new FormulaController(
                bench.document(),
                (project, text) -> get().map(c -> project.withCriterion(c.withFormula(text.isBlank() ? null : text)))
                        .orElse(project),
                (project, figures) -> get().map(
                                c -> figures.value(bench.project().criteria().indexOf(c)))
                        .orElse(Double.NaN));
    }

    void removeFormula() {
        edit("Remove formula", criterion -> criterion.withFormula(null));
    }

    void add() {
        String name = Names.freshName("New criterion", names());
        insert(
                "Add criterion",
                bench.project().criteria().size(),
                LimitSuggestion.suggest(
                        Criterion.unscored(Names.freshId(bench.project(), "criterion"), name, ""), Preference.SMALLER),
                UnaryOperator.identity());
        bench.goTo(NAME_FIELD);
    }

    void duplicate() {
        get().ifPresent(original -> {
            Criterion copy = original.withId(Names.freshId(bench.project(), original.name()))
                    .withName(Names.freshName(original.name(), names()));
            insert(
                    "Duplicate criterion",
                    bench.project().criteria().indexOf(original) + 1,
                    copy,
                    project -> withValuesCopied(project, original.id(), copy.id()));
        });
    }

    void move(int places) {
        get().ifPresent(criterion -> {
            List<Criterion> criteria = new ArrayList<>(bench.project().criteria());
            int from = criteria.indexOf(criterion);
            Collections.swap(criteria, from, Math.max(0, Math.min(criteria.size() - 1, from + places)));
            bench.chosenCriterion().set(criterion.id());
            bench.edit("Move criterion", project -> project.withCriteria(criteria));
        });
    }

    void delete() {
        get().ifPresent(criterion -> bench.editAndSay(
                "Delete criterion",
                "Deleted " + criterion.name(),
                project -> Deletion.ofValue(project, criterion.id(), criterion.name())));
    }

    private void insert(String label, int place, Criterion criterion, UnaryOperator<Project> fill) {
        List<Criterion> criteria = new ArrayList<>(bench.project().criteria());
        criteria.add(place, criterion);
        bench.edit(label, project -> fill.apply(project.withCriteria(criteria)));
        bench.chosenCriterion().set(criterion.id());
    }

    private static Project withValuesCopied(Project project, String from, String to) {
        return project.withEachLot(lot -> lot.withLimits(to, lot.limits().get(from)))
                .withEachProvider(provider -> provider.withValue(
                                to, provider.values().get(from))
                        .withEachQuote(
                                quote -> quote.withValue(to, quote.values().get(from))));
    }

    private Set<String> names() {
        return bench.project().criteria().stream().map(Criterion::name).collect(Collectors.toSet());
    }
}
