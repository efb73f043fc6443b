package app.backhaul.allocation.diagnosis;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import java.util.List;

/**
 * A change that gives a plan, and the project with it made.
 *
 * @param switchesGoalBounds whether it also takes the default goal bounds, without which it would give none
 */
public record Remedy(Change change, boolean switchesGoalBounds, Project changed) {
    public sealed interface Change {}

    /** The restriction's new amount is in the changed project. */
    public record Ease(Restriction restriction) implements Change {}

    /** A lock or an exclusion is taken back. */
    public record Release(Restriction restriction) implements Change {}

    public record Remove(List<Restriction> restrictions) implements Change {}

    public record RaiseUncertainty(long percent) implements Change {}

    /** The lots that get fewer returns, as they then are. */
    public record FewerReturns(List<Lot> lots) implements Change {}

    /** Nothing but the goal bounds. */
    public record SwitchGoalBounds() implements Change {}
}
