package app.backhaul.ui.plan;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.charts.Palette;
import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Grade;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import app.backhaul.ui.answers.Meter;
import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Workbench;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row for each ranked provider: what it gets, how that sits with its limits, and buttons to lock or exclude it. */
final class AwardsTable extends TableView<AwardsTable.Row> {
    record Row(Project project, Award award, Workload workload, String withinStated) {
        Provider provider() {
            return award.standing().provider();
        }
    }

    /** A full meter is this much of a stated limit, so that a stretch has room to show. */
    private static final double METER_SPAN = 1.3;

    private final Workbench bench;

    AwardsTable(Workbench bench) {
        this.bench = bench;
        setId("awards");
        Widgets.styled(this, Styles.DENSE, "awards");
        setFixedCellSize(44);
        setPlaceholder(Widgets.link(
                "Once a provider has a rank, its share shows here",
                () -> bench.page().set(Page.PROVIDERS)));
        TableColumn<Row, Row> name = Columns.of("Provider", 220, AwardsTable::name);
        TableColumn<Row, Row> quantity = Columns.of("Returns", 78, this::quantity);
        quantity.getStyleClass().add("numeric");
        getColumns()
                .setAll(List.of(
                        name,
                        quantity,
                        Columns.number("If within\nlimits", 70, Row::withinStated),
                        Columns.number(
                                "Share",
                                58,
                                row -> row.award().quantity() == 0
                                        ? ""
                                        : Numbers.percent((double) row.award().quantity()
                                                / row.project().returns())),
                        Columns.number(
                                "Spend",
                                82,
                                row -> row.award().quantity() == 0
                                        ? ""
                                        : Numbers.money(
                                                row.award().spend(),
                                                row.project().currency())),
                        Columns.of("Capacity\nused", 66, () -> use(Term.CAPACITY, award -> (double) award.quantity())),
                        Columns.of("Budget\nused", 62, () -> use(Term.BUDGET, Award::spend)),
                        Columns.of("", 70, this::buttons)));
        Columns.stretch(this, name, 160);
    }

    /** {@code stated} is null while it is being worked out. */
    void display(Evaluation evaluation, @Nullable Evaluation stated, boolean everyone) {
        Predicate<Standing> matters = s -> evaluation.plan() == null
                || s.provider().excluded()
                || s.provider().term(Term.LOCKED) != null
                || evaluation.quantity(s) > 0
                || (stated != null && stated.quantity(s) > 0);
        getItems()
                .setAll(evaluation.ranking().ranked().stream()
                        .filter(s -> everyone || matters.test(s))
                        .map(standing -> new Row(
                                evaluation.project(),
                                evaluation.award(standing),
                                evaluation.workload(standing.provider().id()),
                                stated == null
                                        ? "…"
                                        : stated.plan() == null ? "–" : Numbers.whole(stated.quantity(standing))))
                        .toList());
    }

    private static Columns.View<Row> name() {
        Label name = Columns.name();
        Label note = Columns.clipped("caption", "warning-text");
        return new Columns.View<>(Widgets.styled(new VBox(name, note), "two-lines"), row -> {
            Award award = row.award();
            name.setText(award.name());
            name.setGraphic(Widgets.dot(row.provider().id().number()));
            String stretch = row.workload().aboveCapacity() > 0
                    ? Numbers.whole(row.workload().aboveCapacity()) + " above stated capacity: confirm with them"
                    : "";
            String overspend = row.workload().aboveBudget() > 0
                    ? Numbers.money(row.workload().aboveBudget(), row.project().currency()) + " above stated budget"
                    : "";
            note.setText(
                    row.provider().excluded()
                            ? "Excluded"
                            : stretch + (stretch.isEmpty() || overspend.isEmpty() ? "" : "; ") + overspend);
            Widgets.show(note, !note.getText().isEmpty());
        });
    }

    private Columns.View<Row> quantity() {
        Label label = Widgets.label("", "strong");
        StringProperty provider = new SimpleStringProperty("");
        EntryField locked = new EntryField("locked-quantity", "", 64, text -> {
            Double quantity = Typed.entry(Field.of(Term.LOCKED), text);
            edit(provider.get(), "Lock", p -> p.withTerm(Term.LOCKED, quantity));
        });
        locked.input().setAccessibleText("Locked quantity");
        locked.setAlignment(Pos.CENTER_RIGHT);
        HBox both = new HBox(label, locked);
        both.setAlignment(Pos.CENTER_RIGHT);
        return new Columns.View<>(both, row -> {
            Double lock = row.provider().excluded() ? null : row.provider().term(Term.LOCKED);
            provider.set(row.award().name());
            label.setText(Numbers.whole(row.award().quantity()));
            locked.display(Entries.number(lock));
            Widgets.show(label, lock == null);
            Widgets.show(locked, lock != null);
        });
    }

    private static Columns.View<Row> use(Term limit, ToDoubleFunction<Award> used) {
        Label label = Widgets.label("", "caption");
        Meter meter = new Meter(5);
        return new Columns.View<>(Widgets.styled(new VBox(2, label, meter), "two-lines"), row -> {
            Double stated = row.provider().term(limit);
            double share = stated == null || stated == 0 ? 0 : used.applyAsDouble(row.award()) / stated;
            label.setText(stated == null ? "no limit" : Numbers.percent(share));
            meter.setVisible(stated != null);
            meter.display(List.of(
                    new Meter.Part(
                            Math.min(1, share) / METER_SPAN,
                            Widgets.colour(Palette.of(row.award().standing().provider())),
                            ""),
                    new Meter.Part((share - 1) / METER_SPAN, Widgets.colour(Palette.of(Grade.UNACCEPTABLE)), "")));
        });
    }

    private Columns.View<Row> buttons() {
        ToggleButton lock = toggle(Feather.LOCK, "lock", "Lock this quantity. You can then type another.");
        ToggleButton exclude = toggle(Feather.SLASH, "exclude", "Exclude this provider");
        return new Columns.View<>(Widgets.styled(new HBox(lock, exclude), "two-lines"), row -> {
            String name = row.award().name();
            boolean locked = row.provider().term(Term.LOCKED) != null;
            boolean excluded = row.provider().excluded();
            lock.setSelected(locked);
            ((FontIcon) lock.getGraphic()).setIconCode(locked ? Feather.LOCK : Feather.UNLOCK);
            lock.setDisable(excluded && !locked);
            lock.setAccessibleText("Lock " + name);
            lock.setOnAction(event -> edit(
                    name,
                    locked ? "Unlock" : "Lock",
                    p -> p.withTerm(
                            Term.LOCKED, locked ? null : (double) row.award().quantity())));
            exclude.setSelected(excluded);
            exclude.setAccessibleText("Exclude " + name);
            exclude.setOnAction(event -> edit(name, excluded ? "Include" : "Exclude", p -> p.withExcluded(!excluded)));
        });
    }

    private static ToggleButton toggle(Ikon icon, String styleClass, String purpose) {
        ToggleButton button = new ToggleButton("", new FontIcon(icon));
        button.getStyleClass().setAll("row-toggle", styleClass);
        button.setTooltip(new Tooltip(purpose));
        return button;
    }

    /** By name, as the row may be from a moment before the latest edit. */
    private void edit(String name, String verb, UnaryOperator<Provider> change) {
        bench.document()
                .edit(
                        verb + " " + name,
                        project -> project.withEachProvider(p -> p.name().equals(name) ? change.apply(p) : p));
    }
}
