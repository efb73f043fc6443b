package app.backhaul.ui.window;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.analysis.shares.Crumbs;
import app.backhaul.analysis.shares.TokenAwards;
import app.backhaul.io.export.Export;
import app.backhaul.model.Project;
import app.backhaul.report.Letter;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Dialogs;
import app.backhaul.ui.document.Settings;
import app.backhaul.ui.document.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks where an export is to go, writes it in the background, and offers to open it. */
final class ExportController {
    private static final String FAILED = "Nothing was exported";
    private static final int MOST_NAMED = 5;

    private static final String SENDER = "letters.sender";

    private final Workbench bench;
    private final Settings settings;
    /** What was last said for the letters of a project of this name, as they are often written twice. */
    private final Map<String, Letter.Cover> covers = new HashMap<>();

    ExportController(Workbench bench, Settings settings) {
        this.bench = bench;
        this.settings = settings;
    }

    void export(Export export) {
        if (bench.settleTyping()) {
            Function<Job, Evaluation> plan = plan();
            // Both PDFs of one project can then stand side by side.
            String name = bench.project().name() + (export == Export.SUMMARY ? " summary" : "");
            write(
                    new Dialogs.FileKind(export.label(), List.of(export.extension())),
                    name,
                    (file, job) -> export.write(plan.apply(job), file, job));
        }
    }

    void providerSheet(boolean filled) {
        if (bench.settleTyping()) {
            Project project = filled ? bench.project() : bench.project().withProviders(List.of());
            write(
                    new Dialogs.FileKind("Provider sheet", List.of("xlsx", "csv")),
                    project.name() + " providers",
                    (file, job) -> Export.providerSheet(project, file));
        }
    }

    /** Asks before it replaces any. */
    void letters() {
        if (!bench.settleTyping()) {
            return;
        }
        Project project = bench.project();
        Function<Job, Evaluation> plan = plan();
        if (bench.results().isFinal() && bench.evaluation().plan() == null) {
            bench.dialogs()
                    .tell(
                            "There is no plan to write about",
                            "Each letter tells a provider its share of the plan. The panel on the right says what stands in the way of one.");
            return;
        }
        bench.dialogs()
                .askCover(
                        covers.getOrDefault(
                                project.name(),
                                new Letter.Cover(project.name(), "", settings.text(SENDER), Letter.Disclosure.USUAL)),
                        cautions())
                .ifPresent(cover -> {
                    covers.put(project.name(), cover);
                    settings.set(SENDER, cover.sender());
                    intoFolder(
                            "letter",
                            folder -> Export.letterFiles(project, folder),
                            (folder, job) -> Export.letters(plan.apply(job), cover, folder, job));
                });
    }

    /** Asks before it replaces any, as one may have come back filled in. */
    void bidSheets() {
        if (bench.settleTyping()) {
            Project project = bench.project();
            intoFolder(
                    "bid sheet",
                    folder -> Export.bidSheetFiles(project, folder),
                    (folder, job) -> Export.bidSheets(project, folder, job));
        }
    }

    /** What the manager would want to mend before anyone is written to. */
    private String cautions() {
        return Stream.concat(
                        Stream.of(
                                StandingWords.incomplete(
                                        bench.results().ranked().get().rankings()),
                                Crumbs.of(bench.evaluation())
                                        .map(ShareWords::crumbs)
                                        .orElse("")),
                        TokenAwards.of(bench.evaluation()).stream().limit(1).map(ShareWords::tokenAwards))
                .filter(caution -> !caution.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private void intoFolder(String noun, Function<Path, List<Path>> files, BiFunction<Path, Job, List<Path>> writer) {
        bench.dialogs()
                .chooseFolder("A folder for the " + noun + "s")
                .ifPresent(folder -> bench.activity()
                        .run(
                                "Looking in " + folder,
                                FAILED,
                                job -> files.apply(folder).stream()
                                        .filter(Files::exists)
                                        .toList(),
                                present -> {
                                    if (present.isEmpty() || mayReplace(present)) {
                                        bench.activity()
                                                .run(
                                                        "Writing the " + noun + "s",
                                                        "Not all " + noun + "s were written",
                                                        job -> writer.apply(folder, job),
                                                        written -> bench.activity()
                                                                .announceSaved(
                                                                        Numbers.count(written.size(), noun)
                                                                                + " saved in " + folder + ".",
                                                                        folder));
                                    }
                                }));
    }

    private boolean mayReplace(List<Path> present) {
        String names = present.stream()
                .limit(MOST_NAMED)
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining("\n"));
        String rest =
                present.size() > MOST_NAMED ? "\nand " + Numbers.whole(present.size() - MOST_NAMED) + " more" : "";
        return bench.dialogs()
                .ask(
                        "Replace " + Numbers.count(present.size(), "file") + " in that folder?",
                        names + rest,
                        Dialogs.Answer.REPLACE)
                .isPresent();
    }

    /** A file must hold the very plan that is on the screen, if that is the last word on the project. */
    private Function<Job, Evaluation> plan() {
        Project project = bench.project();
        Evaluation shown = bench.evaluation();
        return bench.results().isFinal() ? job -> shown : job -> job.evaluate(project);
    }

    private void write(Dialogs.FileKind kind, String name, BiConsumer<Path, Job> writer) {
        bench.dialogs()
                .chooseToSave("Export: " + kind.label(), name, kind)
                .ifPresent(file -> bench.activity()
                        .run(
                                "Writing " + file.getFileName(),
                                FAILED,
                                job -> {
                                    writer.accept(file, job);
                                    return file;
                                },
                                written -> bench.activity()
                                        .announceSaved(
                                                kind.label() + " saved as " + written.getFileName() + ".", written)));
    }
}
