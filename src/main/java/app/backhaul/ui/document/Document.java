package app.backhaul.ui.document;

import app.backhaul.editing.ProjectCheck;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open project, with its undo history and what is known of its file. Lives on the JavaFX thread. */
public final class Document {
    /** An edit, and the project as it was before it. */
    public record Step(String label, Project before) {}

    /** A file, and a digest of what it held when this window last read or wrote it. */
    public record Origin(Path file, String digest) {}

    private static final int MOST_STEPS = 500;

    private final ReadOnlyObjectWrapper<Project> project = new ReadOnlyObjectWrapper<>(Project.blank());
    private final ReadOnlyObjectWrapper<Optional<Step>> lastEdit = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Origin>> origin = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ObservableList<Step> undo = FXCollections.observableArrayList();
    private final ObservableList<Step> redo = FXCollections.observableArrayList();
    private @Nullable Project saved = project.get();
    private boolean inGesture;
    private @Nullable Step gestureStep;
    private List<Step> redoBeforeGesture = List.of();

    public Project project() {
        return project.get();
    }

    public ReadOnlyObjectProperty<Project> projectProperty() {
        return project.getReadOnlyProperty();
    }

    /** Empty after an undo, a redo or an opening. */
    public ReadOnlyObjectProperty<Optional<Step>> lastEdit() {
        return lastEdit.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Origin>> origin() {
        return origin.getReadOnlyProperty();
    }

    /** Whether the project differs from what was saved; undoing back to that clears it. */
    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** How many projects have been opened in this window; 0 until the first. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
    }

    /** The latest last. */
    public ObservableList<Step> undoSteps() {
        return undo;
    }

    public ObservableList<Step> redoSteps() {
        return redo;
    }

    public String title() {
        return origin.get()
                .map(o -> String.valueOf(o.file().getFileName()))
                .orElse(project().name());
    }

    /** {@code isWork} marks a project that would be lost if it were closed: one just imported or recovered. */
    public void open(Project opened, @Nullable Origin from, boolean isWork) {
        endGesture();
        undo.clear();
        redo.clear();
        saved = isWork ? null : opened;
        origin.set(Optional.ofNullable(from));
        show(opened, null);
        openings.set(openings.get() + 1);
    }

    public void markSaved(Project written, Origin to) {
        saved = written;
        origin.set(Optional.of(to));
        unsaved.set(!project().equals(saved));
    }

    /** Throws {@link BadInputException}, and changes nothing, if the result would not hold together. */
    public void edit(String label, UnaryOperator<Project> change) {
        Project before = project();
        Project after = change.apply(before);
        if (after.equals(before)) {
            return;
        }
        // During a drag there is no time to check thousands of providers again. Their quotes rest on the lots' ids
        // alone.
        boolean sameProviders = after.providers().equals(before.providers());
        ProjectCheck.check(
                sameProviders && lotIds(after).equals(lotIds(before)) ? after.withProviders(List.of()) : after);
        Step step = gestureStep;
        if (step == null) {
            step = new Step(label, before);
            gestureStep = inGesture ? step : null;
            redo.clear();
            undo.add(step);
            undo.remove(0, Math.max(0, undo.size() - MOST_STEPS));
        }
        show(sharing(before, after), step);
    }

    /** The edits from here to {@link #endGesture} are one undo step. */
    public void beginGesture() {
        if (!inGesture) {
            inGesture = true;
            redoBeforeGesture = List.copyOf(redo);
        }
    }

    public void endGesture() {
        if (gestureStep != null && gestureStep.before().equals(project())) {
            undo.remove(undo.size() - 1);
            redo.setAll(redoBeforeGesture);
            lastEdit.set(Optional.empty());
        }
        gestureStep = null;
        inGesture = false;
    }

    public void undo() {
        move(undo, redo);
    }

    public void redo() {
        move(redo, undo);
    }

    private void move(List<Step> from, List<Step> to) {
        if (!from.isEmpty() && gestureStep == null) {
            Step step = from.remove(from.size() - 1);
            to.add(new Step(step.label(), project()));
            show(step.before(), null);
        }
    }

    private void show(Project shown, @Nullable Step cause) {
        lastEdit.set(Optional.ofNullable(cause));
        project.set(shown);
        unsaved.set(!shown.equals(saved));
    }

    private static List<String> lotIds(Project project) {
        return project.lots().stream().map(Lot::id).toList();
    }

    /** An edit may rebuild providers that it leaves as they were. The history then keeps one of each, not one an edit. */
    @SuppressWarnings("ReferenceEquality")
    private static Project sharing(Project before, Project after) {
        if (after.providers() == before.providers()) {
            return after;
        }
        Map<ProviderId, Provider> earlier = before.providers().stream().collect(Collectors.toMap(Provider::id, p -> p));
        return after.withEachProvider(provider ->
                provider.equals(earlier.get(provider.id())) ? earlier.getOrDefault(provider.id(), provider) : provider);
    }
}
