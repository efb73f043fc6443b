package app.backhaul.allocation.tender.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * A linear or integer program to minimise, held in ojAlgo's model. Callers speak in their own units. Solvers see each
 * column measured from an origin in a unit, and each row scaled, so that a billion returns are no harder than a thousand.
 */
public final class Program {
    /** Stands for a column that is always 1. */
    public static final int ONE = -1;

    private static final double EMPTY_ROW_TOLERANCE = 1e-9;

    static {
        // Otherwise it prints a notice about hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private record Column(double origin, double unit, double lower, double upper, boolean isSwitch) {}

    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Column> columns = new ArrayList<>();
    private final List<Expression> rows = new ArrayList<>();
    private boolean contradictory;
    private boolean abandoned;
    private boolean integer;
    private double offset;
    private double scale = 1;

    public int fractional(double lower, double upper, double origin, double unit) {
        return add(new Column(origin, unit, lower, upper, false), false);
    }

    public int whole(long lower, long upper, long origin) {
        return add(new Column((double) origin, 1, (double) lower, (double) upper, false), true);
    }

    /** From 0 to 1. */
    public int onOff(boolean whole) {
        return add(new Column(0, 1, 0, 1, true), whole);
    }

    public void atMost(Sum sum, double upper) {
        between(Double.NEGATIVE_INFINITY, sum, upper);
    }

    public void atLeast(Sum sum, double lower) {
        between(lower, sum, Double.POSITIVE_INFINITY);
    }

    public void between(double lower, Sum sum, double upper) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return;
        }
        double shift = atOrigin(sum);
        if (sum.size() == 0 || lower > upper) {
            double slack = EMPTY_ROW_TOLERANCE * Math.abs(shift);
            contradictory |= lower > upper || shift < lower - slack || shift > upper + slack;
            return;
        }
        double largest = 0;
        for (int term = 0; term < sum.size(); term++) {
            Column column = columns.get(sum.column(term));
            largest = column.isSwitch ? largest : Math.max(largest, Math.abs(sum.factor(term) * column.unit));
        }
        double divisor = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        Expression row = model.addExpression();
        for (int term = 0; term < sum.size(); term++) {
            row.add(sum.column(term), decimal(sum.factor(term) * columns.get(sum.column(term)).unit / divisor));
        }
        rows.add(row.lower(bound((lower - shift) / divisor)).upper(bound((upper - shift) / divisor)));
    }

    /** Solvers see it times the scale, which should make a column's usual weight about 100. */
    public void minimise(Sum objective, double scale) {
        this.scale = scale;
        offset = atOrigin(objective);
        double[] weights = new double[columns.size()];
        for (int term = 0; term < objective.size(); term++) {
            weights[objective.column(term)] += objective.factor(term);
        }
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                model.getVariable(i).weight(decimal(weights[i] * columns.get(i).unit * scale));
            }
        }
    }

    /** Time ran out while it was being written, so no solver is to see it. */
    public void abandon() {
        abandoned = true;
    }

    public int size() {
        return columns.size();
    }

    ExpressionsBasedModel model() {
        return model;
    }

    List<Expression> rows() {
        return rows;
    }

    /** Whether it is plain without a solver that there is no solution. */
    boolean isContradictory() {
        return contradictory;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    boolean isInteger() {
        return integer;
    }

    double toSolvers(int column, double value) {
        return (value - columns.get(column).origin) / columns.get(column).unit;
    }

    double[] fromSolvers(IntToDoubleFunction value) {
        double[] values = new double[columns.size()];
        Arrays.setAll(values, i -> {
            Column column = columns.get(i);
            return Math.max(column.lower, Math.min(column.upper, column.origin + column.unit * value.applyAsDouble(i)));
        });
        return values;
    }

    double gapToSolvers(double gap) {
        return gap * scale;
    }

    double objectiveFromSolvers(double value) {
        return offset + value / scale;
    }

    private int add(Column column, boolean whole) {
        contradictory |= column.lower > column.upper;
        integer |= whole;
        columns.add(column);
        Variable variable = model.addVariable().integer(whole);
        variable.lower(decimal((column.lower - column.origin) / column.unit))
                .upper(decimal((column.upper - column.origin) / column.unit));
        return columns.size() - 1;
    }

    private double atOrigin(Sum sum) {
        double value = sum.constant();
        for (int term = 0; term < sum.size(); term++) {
            value += sum.factor(term) * columns.get(sum.column(term)).origin;
        }
        return value;
    }

    private static @Nullable BigDecimal bound(double value) {
        return Double.isInfinite(value) ? null : decimal(value);
    }

    /** To 15 digits, which the JDK turns back into a double without going through text. */
    private static BigDecimal decimal(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return BigDecimal.valueOf((long) value);
        }
        int places = Math.min(22, 14 - (int) Math.floor(Math.log10(Math.abs(value))));
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places);
    }
}
