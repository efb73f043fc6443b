package app.backhaul.ranking;

import app.backhaul.formula.Figures;
import app.backhaul.model.Provider;
import org.jspecify.annotations.Nullable;

/**
 * How one provider stands. Unless it is ranked, its scores are NaN, its rank is 0, and the reason says why.
 *
 * @param index its place in the project's list of providers
 */
public record Standing(
        int index,
        Provider provider,
        Figures figures,
        Status status,
        @Nullable String reason,
        double score,
        double normalizedScore,
        int rank) {

    public enum Status {
        RANKED("ranked"),
        UNACCEPTABLE("unacceptable"),
        INCOMPLETE("incomplete");

        private final String key;

        Status(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    public String name() {
        return provider.name();
    }

    public boolean isRanked() {
        return status == Status.RANKED;
    }

    /** NaN where it cannot be worked out. */
    public double unitCost() {
        return figures.unitCost();
    }

    /** Why it has no rank, with its status in front. */
    public String verdict() {
        return isRanked() ? "" : (status == Status.UNACCEPTABLE ? "Unacceptable. " : "Incomplete. ") + reason;
    }
}
