package app.backhaul.ui.criteria;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.FormulaField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One criterion: what it is, what is wanted of it, and its limits. */
public final class CriteriaPage extends VBox {
    private final ChosenCriterion chosen;
    private final EntryField name;
    private final EntryField unit;
    private final Choice<Preference> preference;
    private final ToggleButton derived = Widgets.named("use-formula", new ToggleButton("Formula"));
    private final FormulaField formula;
    private final HBox header;
    private final LimitsEditor limits;
    private final UnscoredEditor unscored;
    private final Node empty;
    private String shownId = "";

    public CriteriaPage(Workbench bench) {
        super(10);
        chosen = new ChosenCriterion(bench);
        name = new EntryField("criterion-name", "Criterion", 260, chosen::rename);
        unit = new EntryField("criterion-unit", "Unit", 110, text -> chosen.edit("Change unit", c -> c.withUnit(text)));
        preference = Widgets.named(
                "preference",
                new Choice<>(
                        List.of(Preference.values()),
                        Preference::label,
                        wanted -> chosen.suggest("Change preference", wanted)));
        formula = new FormulaField(
                "criterion-formula",
                "Worked out as",
                bench.document(),
                (project, text) -> chosen.get()
                        .map(c -> project.withCriterion(c.withFormula(text.isBlank() ? null : text)))
                        .orElse(project),
                (project, figures) -> chosen.get()
                        .map(c -> figures.value(bench.project().criteria().indexOf(c)))
                        .orElse(Double.NaN));
        Stream.of(preference, unit).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        derived.setTooltip(new Tooltip("Work this criterion out from others, in place of entering it"));
        derived.setMinWidth(USE_PREF_SIZE);
        derived.setOnAction(event -> {
            if (!derived.isSelected()) {
                formula.reset();
                chosen.edit("Remove formula", c -> c.withFormula(null));
            }
            display();
            formula.input().requestFocus();
        });
        header = Widgets.fields(
                Widgets.grown(name),
                unit,
                Widgets.captioned("What you want", preference),
                Widgets.captioned("Values", derived));
        limits = Widgets.grown(new LimitsEditor(chosen));
        unscored = Widgets.grown(new UnscoredEditor(chosen));
        empty = Widgets.emptyPage(
                "No criteria yet",
                "A criterion is something you judge providers by, such as cost or punctuality.",
                Widgets.styled(Widgets.button("Add a criterion", Feather.PLUS, chosen::add), Styles.ACCENT));
        Widgets.watch(this, this::display, bench.document().projectProperty(), bench.chosenCriterion());
    }

    private void display() {
        Criterion criterion = chosen.get().orElse(null);
        List<Node> content = criterion == null
                ? List.of(empty)
                : List.of(header, formula, criterion.preference().isScored() ? limits : unscored);
        if (!getChildren().equals(content)) {
            getChildren().retainAll(content);
            getChildren().addAll(content.subList(getChildren().size(), content.size()));
        }
        if (criterion == null) {
            return;
        }
        name.display(criterion.name());
        unit.display(criterion.unit());
        preference.display(criterion.preference());
        boolean other = !criterion.id().equals(shownId);
        shownId = criterion.id();
        if (other) {
            Stream.of(name, unit, formula).forEach(EntryField::reset);
        }
        // Straight to its name when it has just been added, but not when the list is being walked by keyboard.
        if (other
                && criterion.name().startsWith(ChosenCriterion.NEW_NAME)
                && !(getScene().getFocusOwner() instanceof ListView)) {
            name.input().requestFocus();
        }
        derived.setSelected(criterion.isDerived() || (derived.isSelected() && !other));
        Widgets.show(formula, derived.isSelected());
        if (derived.isSelected()) {
            formula.displayFormula(Objects.requireNonNullElse(criterion.formula(), ""));
        }
    }
}
