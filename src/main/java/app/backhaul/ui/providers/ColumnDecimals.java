package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.text.Numbers;
import app.backhaul.ui.grid.GridModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Pads the figures of a column with zeros to the same decimals, so that they can be compared down it. No digit is hidden. */
public final class ColumnDecimals {
    private static final int MOST_PADDED = 3;
    private static final int CENTS = 2;
    /** A sheet is drawn on every edit, and may have thousands of rows. */
    private static final int LOOKED_AT = 200;

    private final Project project;
    private final Formulas formulas;
    private final Map<String, Integer> decimals = new HashMap<>();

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
        int wanted = decimals.computeIfAbsent(field.key(), key -> decimalsOf(field));
        return places(field, value) < wanted ? look.withText(Numbers.fixed(value, wanted)) : look;
    }

    private int decimalsOf(Field field) {
        int most = values(field)
                .filter(Double::isFinite)
                .mapToInt(value -> places(field, value))
                .filter(places -> places <= MOST_PADDED)
                .max()
                .orElse(0);
        return most > 0
                        && (ValueWords.isMoney(field.unit())
                                || (field.unit().isEmpty() && formulas.isPartOfUnitCost(field.key())))
                ? CENTS
                : most;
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

    /** A formula's result is shown to four digits. */
    private static int places(Field field, double value) {
        return Math.max(
                0,
                BigDecimal.valueOf(value)
                        .round(new MathContext(field.isDerived() ? 4 : 12))
                        .stripTrailingZeros()
                        .scale());
    }
}
