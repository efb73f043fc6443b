package app.backhaul.allocation.tender.engine;

import java.util.Arrays;

/** A linear expression in the columns of a {@link Program}. */
public final class Sum {
    private int[] columns = new int[4];
    private double[] factors = new double[4];
    private int size;
    private double constant;

    public static Sum of(int column, double factor) {
        return new Sum().plus(column, factor);
    }

    /** The column may be {@link Program#ONE}. */
    public Sum plus(int column, double factor) {
        if (column == Program.ONE) {
            constant += factor;
        } else if (factor != 0) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                factors = Arrays.copyOf(factors, 2 * size);
            }
            columns[size] = column;
            factors[size++] = factor;
        }
        return this;
    }

    public Sum plus(Sum other, double factor) {
        for (int i = 0; i < other.size; i++) {
            plus(other.columns[i], factor * other.factors[i]);
        }
        constant += factor * other.constant;
        return this;
    }

    public Sum copy() {
        return new Sum().plus(this, 1);
    }

    public double at(double[] values) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += factors[i] * values[columns[i]];
        }
        return value;
    }

    int size() {
        return size;
    }

    int column(int term) {
        return columns[term];
    }

    double factor(int term) {
        return factors[term];
    }

    double constant() {
        return constant;
    }
}
