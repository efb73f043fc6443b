package app.backhaul.ui.criteria;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** For a requirement, its bounds and who meets them; for a criterion that is not scored, its values. */
final class UnscoredEditor extends VBox {
    private final RequirementController requirement;
    private final EntryField min;
    private final EntryField max;
    private final RequirementSlider slider;
    private final HBox bounds;
    private final CheckBox yesNo = Widgets.named("yes-no", new CheckBox());

    UnscoredEditor(CriteriaController criteria) {
        super(12);
        Workbench bench = criteria.bench();
        requirement = new RequirementController(criteria);
        min = new EntryField("requirement-min", "At least", 130, requirement::typeLeast);
        max = new EntryField("requirement-max", "At most", 130, requirement::typeMost);
        Stream.of(min, max).forEach(field -> field.input().setPromptText("no limit"));
        slider = new RequirementSlider(requirement);
        HBox.setMargin(slider, new Insets(28, 0, 0, 0));
        bounds = Widgets.fields(min, Widgets.grown(slider), max);
        bounds.setFillHeight(false);
        yesNo.setOnAction(event -> requirement.setMustBeYes(yesNo.isSelected()));
        AnswerView values = new AnswerView(bench, "Values", requirement::values)
                .following(bench.results().ranked(), bench.chosenCriterion(), bench.chosenLot());
        getChildren().addAll(yesNo, bounds, Widgets.grown(values));
        Widgets.watch(
                this, () -> Stream.of(min, max).forEach(EntryField::reset), bench.chosenCriterion(), bench.chosenLot());
        Widgets.watch(
                this,
                this::display,
                bench.document().projectProperty(),
                bench.chosenCriterion(),
                bench.chosenLot(),
                bench.results().ranked());
    }

    private void display() {
        Optional<Criterion> criterion = requirement.criterion();
        boolean inLot = requirement.isQuestionInLot();
        yesNo.setText(inLot ? "It must be answered yes in this lot" : "A yes/no question, which must be answered yes");
        Widgets.show(yesNo, criterion.isPresent() && (inLot || !requirement.isOfLot()));
        Widgets.show(bounds, criterion.isPresent() && !requirement.mustBeYes() && !inLot);
        yesNo.setSelected(requirement.mustBeYes());
        min.display(Entries.number(criterion.map(Criterion::min).orElse(null)));
        max.display(Entries.number(criterion.map(Criterion::max).orElse(null)));
        slider.display();
    }
}
