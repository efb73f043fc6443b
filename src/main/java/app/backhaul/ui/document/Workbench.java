package app.backhaul.ui.document;

import app.backhaul.analysis.Evaluation;
import app.backhaul.charts.ChartTheme;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the pages share, and all that a controller needs. */
public final class Workbench {
    private final Document document = new Document();
    private final Dialogs dialogs;
    private final Threads threads;
    private final LiveResults results;
    private final Activity activity;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CRITERIA);
    private final StringProperty chosenCriterion = new SimpleStringProperty("");
    private final ObjectProperty<Optional<String>> chosenLot = new SimpleObjectProperty<>(Optional.empty());
    private final List<Consumer<Place>> guides = new ArrayList<>();
    private BooleanSupplier typing = () -> true;

    public Workbench(Dialogs dialogs, Threads threads) {
        this.dialogs = dialogs;
        this.threads = threads;
        // Before any other listener, so that none finds a lot chosen that has gone.
        document.projectProperty().addListener((property, old, project) -> chosenLot.set(lot().map(Lot::id)));
        document.openings().addListener((property, old, count) -> chosenLot.set(Optional.empty()));
        results = new LiveResults(document, threads, Evaluation::of);
        activity = new Activity(dialogs, threads);
        // A notice covers the foot of the page, so it does not follow the user about.
        page.addListener((property, old, shown) -> activity.dismissNotice());
        document.openings().addListener((property, old, count) -> activity.dismissNotice());
        document.projectProperty().addListener((property, old, project) -> {
            activity.say("");
            activity.dismissNotice();
            if (page.get() == Page.QUOTES && !project.isTender()) {
                page.set(Page.PROVIDERS);
            }
        });
    }

    public Document document() {
        return document;
    }

    public LiveResults results() {
        return results;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Activity activity() {
        return activity;
    }

    public Threads threads() {
        return threads;
    }

    /** A new one, for one kind of question. */
    public Background background() {
        return new Background(threads);
    }

    public BooleanProperty dark() {
        return dark;
    }

    public ObjectProperty<Page> page() {
        return page;
    }

    /** The id of the criterion on the Criteria page. */
    public StringProperty chosenCriterion() {
        return chosenCriterion;
    }

    /** The id of the lot that every page shows. Empty means all lots, as it does again once that lot is deleted. */
    public ObjectProperty<Optional<String>> chosenLot() {
        return chosenLot;
    }

    /** Empty for all lots. */
    public Optional<Lot> lot() {
        return chosenLot.get().flatMap(project()::lot);
    }

    /** For a view that can show only one. */
    public Lot lotOrFirst() {
        return lot().orElse(project().lots().get(0));
    }

    /**
     * Commits what is being typed, before anything is switched, saved or closed. False where an entry is refused and the
     * user would rather mend it than let it go.
     */
    public boolean settleTyping() {
        return typing.getAsBoolean();
    }

    /** The window says how; without one, nothing is being typed. */
    public void settleTypingBy(BooleanSupplier settle) {
        typing = settle;
    }

    /** The user's way to switch pages. False if they stay, to mend an entry or for want of any quotes to show. */
    public boolean show(Page wanted) {
        return (wanted != Page.QUOTES || project().isTender()) && switchTo(page, wanted);
    }

    /** The same for the criterion. */
    public boolean chooseCriterion(String id) {
        return switchTo(chosenCriterion, id);
    }

    /** The same for the lot. */
    public boolean chooseLot(Optional<String> id) {
        return switchTo(chosenLot, id);
    }

    /** Shows the place's page, and puts the cursor there. */
    public void goTo(Place place) {
        if (show(place.page())) {
            List.copyOf(guides).forEach(guide -> guide.accept(place));
        }
    }

    /** Hears of each {@link #goTo} once its page is shown. */
    public void onGoTo(Consumer<Place> guide) {
        guides.add(guide);
    }

    public Project project() {
        return document.project();
    }

    public Evaluation evaluation() {
        return results.evaluation().get();
    }

    public ChartTheme chartTheme() {
        return dark.get() ? ChartTheme.DARK : ChartTheme.LIGHT;
    }

    /** An edit from a button or a menu, where there is no field beside which to show a refusal. */
    public void edit(String label, UnaryOperator<Project> change) {
        try {
            document.edit(label, change);
        } catch (BadInputException e) {
            dialogs.tell("That cannot be done", e.getMessage());
        }
    }

    /** The same, for an edit that is large or easy to make by mistake: it says what it did, and how to take it back. */
    public void editAndSay(String label, String done, UnaryOperator<Project> change) {
        Project before = project();
        edit(label, change);
        if (!before.equals(project())) {
            activity.say(done + ". Edit > Undo takes it back.");
        }
    }

    private <T> boolean switchTo(Property<T> choice, T wanted) {
        boolean free = wanted.equals(choice.getValue()) || settleTyping();
        if (free) {
            choice.setValue(wanted);
        }
        return free;
    }
}
