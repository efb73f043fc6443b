package app.backhaul.ui.document;

import app.backhaul.io.InputFile;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opens and saves the document, and sees that no work is lost on the way. */
public final class ProjectFiles {
    private static final Dialogs.FileKind PROJECT =
            new Dialogs.FileKind("Backhaul project", List.of(ProjectFile.EXTENSION.substring(1)));

    private record Loaded(ProjectFile.Opened opened, Document.Origin origin) {}

    /** The digests of what a save expected in the file, and of what it left there. */
    private record Overwrite(@Nullable String expected, String written) {}

    private final BooleanSupplier typingSettled;
    private final Document document;
    private final Dialogs dialogs;
    private final Activity activity;
    private final Threads threads;
    private final Settings settings;
    private final Object writing = new Object();
    private @Nullable Overwrite lastWrite;

    public ProjectFiles(Workbench bench, Settings settings) {
        typingSettled = bench::settleTyping;
        document = bench.document();
        dialogs = bench.dialogs();
        activity = bench.activity();
        threads = bench.threads();
        this.settings = settings;
    }

    /** Runs the action once the present work is saved, or the user has let it go. */
    public void whenSafe(Runnable action) {
        if (!typingSettled.getAsBoolean()) {
            return;
        }
        if (!document.unsaved().get()) {
            action.run();
            return;
        }
        dialogs.ask(
                        "Save the changes to " + document.title() + "?",
                        "If you don't, they will be lost.",
                        Dialogs.Answer.SAVE,
                        Dialogs.Answer.DO_NOT_SAVE)
                .ifPresent(answer -> {
                    if (answer == Dialogs.Answer.SAVE) {
                        save(() -> whenSafe(action));
                    } else {
                        action.run();
                    }
                });
    }

    public void start(Starter starter) {
        activity.run(
                "Opening",
                "The project could not be opened",
                job -> starter.load(),
                project -> whenSafe(() -> document.open(project, null, false)));
    }

    public void chooseAndOpen() {
        dialogs.chooseToOpen("Open a project", PROJECT).ifPresent(this::open);
    }

    public void open(Path file) {
        whenSafe(() -> read(file));
    }

    public void save(Runnable then) {
        if (!typingSettled.getAsBoolean()) {
            return;
        }
        document.origin()
                .get()
                .ifPresentOrElse(origin -> write(origin.file(), origin.digest(), then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        if (!typingSettled.getAsBoolean()) {
            return;
        }
        dialogs.chooseToSave("Save the project", document.title().replaceFirst("\\.backhaul$", ""), PROJECT)
                .ifPresent(file -> write(file, null, then));
    }

    /** Offers, one by one, the work that other windows left behind. */
    public void offerRecovery(Recovery recovery, Runnable otherwise) {
        new Background(threads)
                .run(
                        job -> recovery.abandoned(),
                        found -> threads.screen().execute(() -> {
                            for (Recovery.Abandoned work : found) {
                                String when = DateTimeFormatter.ofLocalizedDateTime(
                                                FormatStyle.MEDIUM, FormatStyle.SHORT)
                                        .format(work.when().atZone(ZoneId.systemDefault()));
                                Optional<Dialogs.Answer> answer = dialogs.ask(
                                        "Recover your work on " + work.project().name() + "?",
                                        "Backhaul ended before it was saved. The copy is from " + when
                                                + ". If you cancel, it is offered again next time.",
                                        Dialogs.Answer.RECOVER,
                                        Dialogs.Answer.DISCARD);
                                if (answer.filter(Dialogs.Answer.RECOVER::equals)
                                        .isPresent()) {
                                    whenSafe(() -> {
                                        document.open(work.project(), work.origin(), true);
                                        recovery.discard(work);
                                    });
                                    return;
                                }
                                answer.ifPresent(discard -> recovery.discard(work));
                            }
                            otherwise.run();
                        }),
                        fault -> otherwise.run());
    }

    private void read(Path file) {
        Project givenUp = document.project();
        activity.run(
                "Opening " + file.getFileName(),
                "The project could not be opened",
                job -> {
                    byte[] bytes = InputFile.read(file);
                    return new Loaded(
                            ProjectFile.parse(bytes, file.toString()),
                            new Document.Origin(file.toAbsolutePath(), digest(bytes)));
                },
                loaded -> {
                    if (!typingSettled.getAsBoolean()) {
                        return;
                    }
                    if (document.project().equals(givenUp)) {
                        show(loaded);
                    } else {
                        // The user has worked on in the meantime. Read again after asking, as they may save to this
                        // very file.
                        open(file);
                    }
                });
    }

    private void show(Loaded loaded) {
        document.open(loaded.opened().project(), loaded.origin(), false);
        remember(loaded.origin().file());
        if (!loaded.opened().warnings().isEmpty()) {
            dialogs.tell(
                    "Part of the file was not understood",
                    loaded.opened().warnings().stream().limit(8).collect(Collectors.joining("\n")));
        }
    }

    /** With an expected digest, a file that holds something else is not overwritten unasked. */
    private void write(Path file, @Nullable String expected, Runnable then) {
        Project project = document.project();
        int opening = document.openings().get();
        activity.run(
                "Saving", "The project was not saved", job -> writeIfUnchanged(project, file, expected), digest -> {
                    if (opening != document.openings().get()) {
                        return;
                    }
                    if (digest.isPresent()) {
                        document.markSaved(project, new Document.Origin(file.toAbsolutePath(), digest.get()));
                        remember(file);
                        activity.say("Saved " + file + ".");
                        then.run();
                        return;
                    }
                    dialogs.ask(
                                    file.getFileName() + " has changed on disk",
                                    "Another window or program has changed it since you opened it. "
                                            + "Overwriting it loses those changes.",
                                    Dialogs.Answer.SAVE_AS,
                                    Dialogs.Answer.OVERWRITE)
                            .ifPresent(answer -> {
                                if (answer == Dialogs.Answer.SAVE_AS) {
                                    saveAs(then);
                                } else {
                                    write(file, null, then);
                                }
                            });
                });
    }

    private Optional<String> writeIfUnchanged(Project project, Path file, @Nullable String expected) {
        synchronized (writing) {
            // Two quick saves may both set out before the first is done, and the second then finds the first's work.
            String found = expected == null || !Files.isRegularFile(file) ? null : digest(InputFile.read(file));
            if (found != null && !found.equals(expected) && !new Overwrite(expected, found).equals(lastWrite)) {
                return Optional.empty();
            }
            String digest = digest(ProjectFile.write(project, file));
            lastWrite = new Overwrite(expected, digest);
            return Optional.of(digest);
        }
    }

    private void remember(Path file) {
        settings.remember(file);
        threads.worker().execute(settings::save);
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }
}
