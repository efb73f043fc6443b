package app.backhaul.allocation.onelot;

/**
 * Lowers a cap to the nearest total that whole quantities can reach. Without this, providers whose scores and costs lie
 * on one line would be searched unit by unit.
 */
final class Lattice {
    private static final double FINEST = 1e-4;
    private static final double NOISE = 1e-13;

    private Lattice() {}

    static Target tighten(Target target, Node node) {
        if (node.size < 2 || node.hasOpen()) {
            return target;
        }
        return new Target(
                target.objective(),
                floor(target.scoreCap(), node, node.rates.score, node.score),
                floor(target.costCap(), node, node.rates.cost, node.cost),
                target.cutoff(),
                target.gap());
    }

    private static double floor(double cap, Node node, double[] rate, double settled) {
        double first = rate[node.candidate[0]];
        double widest = 0;
        for (int k = 1; k < node.size; k++) {
            widest = Math.max(widest, Math.abs(rate[node.candidate[k]] - first));
        }
        if (widest == 0 || Double.isInfinite(cap)) {
            return cap;
        }
        double pitch = widest;
        for (int k = 1; k < node.size; k++) {
            pitch = commonMeasure(pitch, Math.abs(rate[node.candidate[k]] - first), widest * 1e-8);
            if (pitch < widest * FINEST) {
                return cap;
            }
            pitch = widest / Math.rint(widest / pitch);
        }
        double drift = 0;
        for (int k = 1; k < node.size; k++) {
            drift = Math.max(drift, Math.abs(Math.IEEEremainder(rate[node.candidate[k]] - first, pitch)));
        }
        double base = settled + first * node.unplaced;
        double error = drift * node.unplaced + NOISE * (Math.abs(cap) + Math.abs(base));
        return Math.min(cap, base + pitch * Math.floor((cap - base + error) / pitch) + error);
    }

    private static double commonMeasure(double a, double b, double negligible) {
        return b <= negligible ? a : commonMeasure(b, Math.abs(Math.IEEEremainder(a, b)), negligible);
    }
}
