package app.backhaul.ui.document;

import app.backhaul.analysis.Evaluation;
import app.backhaul.charts.ChartTheme;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * What the pages share.
 *
 * @param chosenCriterion the id of the criterion on the Criteria page
 */
public record Workbench(
        Document document,
        LiveResults results,
        Dialogs dialogs,
        Activity activity,
        BooleanProperty dark,
        ObjectProperty<Page> page,
        StringProperty chosenCriterion) {

    public static Workbench empty(Dialogs dialogs) {
        Document document = new Document();
        return new Workbench(
                document,
                new LiveResults(document),
                dialogs,
                new Activity(dialogs),
                new SimpleBooleanProperty(),
                new SimpleObjectProperty<>(Page.CRITERIA),
                new SimpleStringProperty(""));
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
}
