package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.grid.Decimals;
import app.backhaul.ui.grid.GridModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Gives each of a project's fields the same {@link Decimals} in every row and lot. */
public final class ColumnDecimals {

    /** A sheet is drawn on every edit, and may have thousands of rows. */
    private static final int LOOKED_AT = 200;

    private final Project project;
    private final Formulas formulas;
    private final Map<String, Decimals> decimals = new HashMap<>();

    public ColumnDecimals(Project project, Formulas formulas) {
        this.project = project;
        this.formulas = formulas;
    }

    /** Any look but that of a plain number stays as it is. */
    public GridModel.Look padded(GridModel.Look look, Field field, double value) {
        if (!field.isValue()
                || FieldColumns.isYesNo(field)
                || !Double.isFinite(value)
                || !look.text().equals(field.isDerived() ? Numbers.brief(value) : Numbers.plain(value))) {
            return look;
        }
        return look.withText(
                decimals.computeIfAbsent(field.key(), key -> decimalsOf(field)).text(shown(field, value)));
    }

    private Decimals decimalsOf(Field field) {
        Decimals finest = Decimals.of(values(field).filter(Double::isFinite).map(value -> shown(field, value)));
        boolean isMoney =
                ValueWords.isMoney(field.unit()) || (field.unit().isEmpty() && formulas.isPartOfUnitCost(field.key()));
        return isMoney && finest.count() > 0 ? Decimals.CENTS : finest;
    }

    private DoubleStream values(Field field) {
        int index = field.isDerived() ? project.criteria().indexOf(field.criterion()) : -1;
        return project.providers().stream()
                .flatMap(provider -> project.lots().stream()
                        .filter(lot -> provider.quote(lot.id()) != null)
                        .map(lot -> Map.entry(provider, lot)))
                .limit(LOOKED_AT)
                .mapToDouble(bid -> field.isDerived()
                        ? formulas.evaluate(bid.getKey(), bid.getValue()).value(index)
                        : Objects.requireNonNullElse(
                                bid.getKey()
                                        .value(
                                                Objects.requireNonNull(bid.getKey()
                                                        .quote(bid.getValue().id())),
                                                field.key()),
                                Double.NaN));
    }

    private static double shown(Field field, double value) {
        return field.isDerived() ? Numbers.abridged(value).doubleValue() : value;
    }
}
