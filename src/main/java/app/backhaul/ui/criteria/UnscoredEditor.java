package app.backhaul.ui.criteria;

import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** For a requirement, its bounds and who meets them; for a criterion that is not scored, its values. */
final class UnscoredEditor extends VBox {

    private final EntryField min;
    private final EntryField max;
    private final CheckBox yesNo =
            Widgets.named("yes-no", new CheckBox("A yes/no question, which must be answered yes"));

    UnscoredEditor(ChosenCriterion chosen) {
        super(12);

        Workbench bench = chosen.bench();
        min = new EntryField(
                "requirement-min",
                "At least",
                160,
                text -> chosen.edit("Change requirement", c -> c.withRequirement(bound(c, text), c.max())));
        max = new EntryField(
                "requirement-max",
                "At most",
                160,
                text -> chosen.edit("Change requirement", c -> c.withRequirement(c.min(), bound(c, text))));
        yesNo.setOnAction(event -> chosen.edit(
                "Change requirement",
                c -> yesNo.isSelected() ? c.withUnit(Criterion.YES_NO).withRequirement(1.0, null) : c.withUnit("")));
        HBox bounds = Widgets.fields(min, max);
        AnswerView values = new AnswerView(bench, "Values", () -> {
                    Ranking ranking = bench.results().ranked().get().ranking();
                    int index = chosen.rankedIndex();
                    return job -> index < 0 ? Section.note("", "") : RankingSections.values(ranking, index);
                })
                .following(bench.results().ranked(), bench.chosenCriterion());
        Widgets.watch(this, () -> Stream.of(min, max).forEach(EntryField::reset), bench.chosenCriterion());
        getChildren().addAll(yesNo, bounds, Widgets.grown(values));
        Widgets.watch(
                this,
                () -> chosen.get().ifPresent(criterion -> {
                    boolean required = criterion.preference() == Preference.REQUIREMENT;
                    Widgets.show(yesNo, required);
                    Widgets.show(bounds, required && !(criterion.isYesNo() && Objects.equals(criterion.min(), 1.0)));
                    yesNo.setSelected(criterion.isYesNo());
                    min.display(Entries.number(criterion.min()));
                    max.display(Entries.number(criterion.max()));
                }),
                bench.document().projectProperty(),
                bench.chosenCriterion());
    }

    private static @Nullable Double bound(Criterion criterion, String text) {
        return text.isEmpty() ? null : Typed.measure(Field.of(criterion), text);
    }
}
