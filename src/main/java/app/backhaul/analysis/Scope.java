package app.backhaul.analysis;

import app.backhaul.model.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an answer is about: the whole project, or one lot's part of plans that were made for the whole. */
public record Scope(@Nullable String lot) {
    public static final Scope ALL = new Scope(null);

    /** The whole, where it has only one lot or none by this id. */
    public Evaluation of(Evaluation evaluation) {
        Project project = evaluation.project();
        return lot == null || project.lots().size() == 1 || project.lot(lot).isEmpty()
                ? evaluation
                : evaluation.within(lot);
    }

    public Project of(Project project) {
        return lot == null
                ? project
                : project.lot(lot).map(only -> project.withLots(List.of(only))).orElse(project);
    }
}
