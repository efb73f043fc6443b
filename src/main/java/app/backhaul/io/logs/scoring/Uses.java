package app.backhaul.io.logs.scoring;

import app.backhaul.io.logs.DateRange;
import app.backhaul.io.logs.Measure;
import java.util.HashMap;
import java.util.Map;

/**
 * What is to be taken from a log.
 *
 * @param byLot whether each quote gets the figures of its own lot's orders; for a new project, whether it gets the log's lots
 * @param volumes whether the volumes become today's split
 * @param fillsGaps whether a provider with no orders gets the others' average on a new criterion
 * @param dividesCosts for a new project, whether a cost that looks like a whole order's is divided by the quantities
 */
public record Uses(
        DateRange period,
        Map<Measure, Target> targets,
        boolean byLot,
        boolean volumes,
        boolean fillsGaps,
        boolean dividesCosts) {
    public Target target(Measure measure) {
        return targets.getOrDefault(measure, Target.NONE);
    }

    /** Another measure that had the criterion loses it. */
    public Uses withTarget(Measure measure, Target target) {
        Map<Measure, Target> changed = new HashMap<>(targets);
        changed.replaceAll((other, old) -> old.criterion() != null && old.equals(target) ? Target.NONE : old);
        changed.put(measure, target);
        return withTargets(changed);
    }

    public Uses withTargets(Map<Measure, Target> wanted) {
        return new Uses(period, wanted, byLot, volumes, fillsGaps, dividesCosts);
    }

    public Uses withPeriod(DateRange wanted) {
        return new Uses(wanted, targets, byLot, volumes, fillsGaps, dividesCosts);
    }

    public Uses withByLot(boolean wanted) {
        return new Uses(period, targets, wanted, volumes, fillsGaps, dividesCosts);
    }

    public Uses withVolumes(boolean wanted) {
        return new Uses(period, targets, byLot, wanted, fillsGaps, dividesCosts);
    }

    public Uses withFillsGaps(boolean wanted) {
        return new Uses(period, targets, byLot, volumes, wanted, dividesCosts);
    }

    public Uses withDividesCosts(boolean wanted) {
        return new Uses(period, targets, byLot, volumes, fillsGaps, wanted);
    }
}
