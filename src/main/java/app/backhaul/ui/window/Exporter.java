package app.backhaul.ui.window;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.io.export.Export;
import app.backhaul.model.Project;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Asks where an export is to go, and writes it in the background. */
final class Exporter {
    private final Workbench bench;

    Exporter(Workbench bench) {
        this.bench = bench;
    }

    void export(Export export) {
        Project project = bench.project();
        Evaluation shown = bench.evaluation();
        // The file must hold the very plan that is on the screen, if that is the project's.
        boolean current = bench.results().isFinal();
        write(
                new Dialogs.FileKind(export.label(), List.of(export.extension())),
                project.name(),
                (file, job) -> export.write(current ? shown : job.evaluate(project), file, job));
    }

    void providerSheet(boolean filled) {
        Project project = filled ? bench.project() : bench.project().withProviders(List.of());
        write(
                new Dialogs.FileKind("Provider sheet", List.of("xlsx", "csv")),
                project.name() + " providers",
                (file, job) -> Export.providerSheet(project, file));
    }

    private void write(Dialogs.FileKind kind, String name, BiConsumer<Path, Job> writer) {
        bench.dialogs()
                .chooseToSave("Export: " + kind.label(), name, kind)
                .ifPresent(file -> bench.activity()
                        .run(
                                "Writing " + file.getFileName(),
                                "Nothing was exported",
                                job -> {
                                    writer.accept(file, job);
                                    return file;
                                },
                                written -> bench.activity()
                                        .announceSaved(
                                                kind.label() + " saved as " + written.getFileName() + ".", written)));
    }
}
