package app.backhaul.io.export;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Job;
import app.backhaul.io.AtomicFile;
import app.backhaul.io.InputFile;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.report.BidSheet;
import app.backhaul.report.Letter;
import app.backhaul.report.PlanSections;
import app.backhaul.report.ProviderSheet;
import app.backhaul.report.Report;
import app.backhaul.report.Summary;
import app.backhaul.report.Table;
import app.backhaul.text.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The files that a project can be written out as. Each is written atomically. */
public enum Export {
    REPORT("pdf", "Full report"),
    SUMMARY("pdf", "Summary"),
    WORKBOOK("xlsx", "Workbook"),
    PLAN("csv", "Plan"),
    LP_MODEL("lp", "Model for CPLEX, CBC or GLPK"),
    LINGO_MODEL("lng", "Model for LINGO");

    private final String extension;
    private final String label;

    Export(String extension, String label) {
        this.extension = extension;
        this.label = label;
    }

    /** A PDF is the full report. */
    public static Export of(Path file) {
        return Arrays.stream(values())
                .filter(export -> InputFile.hasExtension(file, export.extension))
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + ": the name must end in one of "
                        + Arrays.stream(values())
                                .map(export -> "." + export.extension)
                                .distinct()
                                .collect(Collectors.joining(" "))
                        + " to say what to export."));
    }

    public String extension() {
        return extension;
    }

    public String label() {
        return label;
    }

    public void write(Evaluation evaluation, Path file, Job job) {
        AtomicFile.Content content = switch (this) {
            case REPORT -> {
                Report report = Report.of(evaluation, job);
                yield out -> PdfReport.write(report, job, out);
            }
            case SUMMARY -> out -> PdfSummary.write(Summary.of(evaluation), job, out);
            case WORKBOOK -> WorkbookWriter.of(Report.of(evaluation, job));
            case PLAN -> CsvTable.of(PlanSections.everyProvider(evaluation));
            case LP_MODEL -> ascii(ModelText.lp(evaluation));
            case LINGO_MODEL -> ascii(ModelText.lingo(evaluation));
        };
        job.checkRunning();
        AtomicFile.write(file, content);
    }

    /** The providers as a sheet to fill in and import again: .csv if the name says so, else .xlsx. */
    public static void providerSheet(Project project, Path file) {
        Table table = ProviderSheet.of(project);
        AtomicFile.write(
                file,
                InputFile.hasExtension(file, PLAN.extension)
                        ? CsvTable.of(table)
                        : WorkbookWriter.of("Providers", table, project.isTender() ? 2 : 1));
    }

    /** The files that {@link #letters} would write, in the order of the providers. */
    public static List<Path> letterFiles(Project project, Path folder) {
        return FileNames.of(project.providers().stream().map(Provider::name).toList(), folder, REPORT.extension);
    }

    /** Writes a PDF for each provider into a folder, which it makes if need be, and returns the files. */
    public static List<Path> letters(Evaluation evaluation, Letter.Cover cover, Path folder, Job job) {
        List<Letter> letters = Letter.of(evaluation, cover.disclosure());
        List<Path> files = letterFiles(evaluation.project(), folder);
        makeFolder(folder);
        for (int i = 0; i < letters.size(); i++) {
            job.checkRunning();
            Letter letter = letters.get(i);
            AtomicFile.write(files.get(i), out -> PdfLetters.write(letter, cover, job, out));
            job.progress().accept((i + 1.0) / letters.size());
        }
        return files;
    }

    /** The files that {@link #bidSheets} would write: one for each provider, and last a newcomer's. */
    public static List<Path> bidSheetFiles(Project project, Path folder) {
        return FileNames.of(
                Stream.concat(project.providers().stream().map(Provider::name), Stream.of("New provider"))
                        .map(name -> name + " - bid sheet")
                        .toList(),
                folder,
                WORKBOOK.extension);
    }

    /** Writes the blank sheets into a folder, which it makes if need be, and returns the files. */
    public static List<Path> bidSheets(Project project, Path folder, Job job) {
        List<Path> files = bidSheetFiles(project, folder);
        BidSheet blank = BidSheet.of(project);
        makeFolder(folder);
        for (int i = 0; i < files.size(); i++) {
            job.checkRunning();
            AtomicFile.write(
                    files.get(i),
                    BidSheetWriter.of(
                            blank,
                            i < project.providers().size()
                                    ? project.providers().get(i).name()
                                    : ""));
            job.progress().accept((i + 1.0) / files.size());
        }
        return files;
    }

    public static void picture(BufferedImage image, Path file) {
        AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    private static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(
                    folder + " could not be made as a folder"
                            + (Files.isRegularFile(folder) ? ": it is a file." : ". Choose another place."),
                    e);
        }
    }

    private static AtomicFile.Content ascii(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
