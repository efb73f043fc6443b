package app.backhaul;

import app.backhaul.analysis.Evaluation;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import app.backhaul.report.wording.RestrictionWords;
import java.nio.file.Path;
import java.util.List;

/** The reference projects in src/test/resources/cases, each with a result from a separate implementation. */
public final class Cases {
    public static final Path FOLDER = Path.of("src/test/resources/cases");

    private Cases() {}

    public static Path file(String name) {
        return FOLDER.resolve(name + ProjectFile.EXTENSION);
    }

    public static Project load(String name) {
        return ProjectFile.read(file(name)).project();
    }

    /** Lot by lot, in the order of the providers. */
    public static List<Long> quantities(Evaluation evaluation) {
        return evaluation.rankings().standings().map(evaluation::quantity).toList();
    }

    public static List<String> remedies(Evaluation evaluation) {
        return evaluation.allocation().remedies().stream()
                .map(remedy -> RestrictionWords.remedy(evaluation.project(), remedy))
                .toList();
    }
}
