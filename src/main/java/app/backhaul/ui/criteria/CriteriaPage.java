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
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One criterion: what it is, what is wanted of it, and its limits. */
public final class CriteriaPage extends VBox {
    private final CriteriaController chosen;
    private final EntryField name;
    private final EntryField unit;
    private final Choice<Preference> preference;
    private final ToggleButton derived = Widgets.named("use-formula", new ToggleButton("Formula"));
    private final FormulaField formula;
    private final HBox header;
    private final HBox must;
    private final LotBar lots;
    private final LimitsEditor limits;
    private final UnscoredEditor unscored;
    private final Node empty;
    private String shownId = "";

    public CriteriaPage(Workbench bench) {
        super(10);
        chosen = new CriteriaController(bench);
        name = new EntryField(CriteriaController.NAME_FIELD.id(), "Criterion", 260, chosen::rename);
        unit = new EntryField("criterion-unit", "Unit", 110, chosen::setUnit);
        preference = Widgets.named(
                "preference", new Choice<>(List.of(Preference.values()), Preference::label, this::choosePreference));
        formula = new FormulaField("criterion-formula", "Worked out as", chosen.formula());
        Stream.of(preference, unit).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        derived.setTooltip(new Tooltip("Work this criterion out from others, in place of entering it"));
        derived.setMinWidth(USE_PREF_SIZE);
        derived.setOnAction(event -> {
            if (!derived.isSelected()) {
                formula.reset();
                chosen.removeFormula();
            }
            display();
            formula.input().requestFocus();
        });
        header = Widgets.fields(
                Widgets.grown(name),
                unit,
                Widgets.captioned("What you want", preference),
                Widgets.captioned("Values", derived));
        must = Widgets.row(
                Widgets.label("A provider that answers No can still get work.", "muted"),
                Widgets.named(
                        "make-must", Widgets.link("Make Yes a must", () -> choosePreference(Preference.REQUIREMENT))));
        lots = new LotBar(chosen);
        limits = Widgets.grown(new LimitsEditor(chosen));
        unscored = Widgets.grown(new UnscoredEditor(chosen));
        empty = Widgets.emptyPage(
                "No criteria yet",
                "A criterion is something you judge providers by, such as cost or punctuality.",
                Widgets.styled(Widgets.button("Add a criterion", Feather.PLUS, chosen::add), Styles.ACCENT));
        Widgets.watch(this, this::display, bench.document().projectProperty(), bench.chosenCriterion());
    }

    private void choosePreference(Preference wanted) {
        // Later, so that the list has closed before any question is asked.
        Platform.runLater(() -> {
            if (chosen.bench().settleTyping()) {
                chosen.setPreference(wanted);
            }
            display();
        });
    }

    private void display() {
        Criterion criterion = chosen.get().orElse(null);
        List<Node> content = criterion == null
                ? List.of(empty)
                : List.of(header, formula, must, lots, criterion.preference().isScored() ? limits : unscored);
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
        Widgets.show(must, chosen.couldBeAMust());
        derived.setSelected(criterion.isDerived() || (derived.isSelected() && !other));
        Widgets.show(formula, derived.isSelected());
        if (derived.isSelected()) {
            formula.displayFormula(Objects.requireNonNullElse(criterion.formula(), ""));
        }
    }
}
