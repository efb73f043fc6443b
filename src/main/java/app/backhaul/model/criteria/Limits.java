package app.backhaul.model.criteria;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The five limits t1..t5 on one side of a criterion, best first. Indices run from 0. */
public record Limits(List<Double> values) {
    public static final int COUNT = 5;

    public Limits {
        values = List.copyOf(values);
        if (values.size() != COUNT) {
            throw new BadInputException("there must be 5 limits, not " + values.size() + ".");
        }
    }

    public static Limits of(double t1, double t2, double t3, double t4, double t5) {
        return new Limits(List.of(t1, t2, t3, t4, t5));
    }

    public double get(int index) {
        return values.get(index);
    }

    public Limits with(int index, double value) {
        List<Double> changed = new ArrayList<>(values);
        changed.set(index, value);
        return new Limits(changed);
    }

    /** How far a value lies past a limit; 0 on it or short of it. */
    public double deviation(Side side, int index, double value) {
        double limit = get(index);
        double past = side.sign() * (value - limit);
        // Nothing is relatively close to 0, so there the neighbouring limit gives the scale.
        double scale = Math.abs(limit == 0 ? get(index == 0 ? 1 : index - 1) : limit);
        return past > Tolerance.RELATIVE * scale ? past : 0;
    }

    int countPassed(Side side, double value) {
        int passed = 0;
        while (passed < COUNT && deviation(side, passed, value) > 0) {
            passed++;
        }
        return passed;
    }
}
