package app.backhaul.io.logs;

import java.util.List;

/** The figures of some delivered orders. */
public final class Tally {
    /** Below this, one late order moves a share by more than ten points. */
    public static final int FEW = 10;

    private final List<Measure> measures;
    private final double[] sums;
    private final int[] counts;
    private int orders;
    private double volume;

    Tally(List<Measure> measures) {
        this.measures = measures;
        sums = new double[measures.size()];
        counts = new int[measures.size()];
    }

    public int orders() {
        return orders;
    }

    /** Their quantities, or in a log without any, their number. */
    public double volume() {
        return volume;
    }

    /** NaN where no order has a value. */
    public double figure(Measure measure) {
        return restsOn(measure) == 0 ? Double.NaN : sums[measures.indexOf(measure)] / restsOn(measure);
    }

    /** How many of the orders have a value for it. */
    public int restsOn(Measure measure) {
        int index = measures.indexOf(measure);
        return index < 0 ? 0 : counts[index];
    }

    public boolean restsOnFew(Measure measure) {
        return restsOn(measure) > 0 && restsOn(measure) < FEW;
    }

    void add(Delivery delivery) {
        orders++;
        volume += delivery.volume;
        for (int i = 0; i < sums.length; i++) {
            if (!Double.isNaN(delivery.values[i])) {
                sums[i] += delivery.values[i];
                counts[i]++;
            }
        }
    }

    void add(Tally other) {
        orders += other.orders;
        volume += other.volume;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            counts[i] += other.counts[i];
        }
    }
}
