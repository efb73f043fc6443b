package app.backhaul.ui.results;

import app.backhaul.analysis.Scope;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.report.Section;
import app.backhaul.ui.document.Workbench;
import java.util.Optional;

/** What the workbench's chosen lot means for a page of results. A project of one lot shows no trace of lots. */
public final class ChosenLot {
    private ChosenLot() {}

    public static boolean hasSeveral(Project project) {
        return project.lots().size() > 1;
    }

    public static Scope scope(Workbench bench) {
        return new Scope(bench.chosenLot().get().orElse(null));
    }

    /** Whether several lots are in view at once. */
    public static boolean isOverview(Project project, Scope scope) {
        return hasSeveral(project)
                && Optional.ofNullable(scope.lot()).flatMap(project::lot).isEmpty();
    }

    /** For an answer that can be about one lot only: its sentence then says which. */
    public static Section naming(Project project, Lot lot, Section section) {
        return !hasSeveral(project)
                ? section
                : new Section(
                        section.title(), lot.name() + ": " + section.sentence(), section.chart(), section.table());
    }
}
