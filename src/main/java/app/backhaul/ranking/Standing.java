package app.backhaul.ranking;

import app.backhaul.formula.Figures;
import app.backhaul.model.Lot;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteId;
import java.util.List;
import java.util.Objects;

/** How one provider's quote stands in its lot. With any flaw, its scores are NaN and its rank is 0. */
public record Standing(
        Provider provider, Lot lot, Figures figures, List<Flaw> flaws, double score, double normalizedScore, int rank) {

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

    public QuoteId id() {
        return new QuoteId(provider.id(), lot.id());
    }

    public Quote quote() {
        return Objects.requireNonNull(provider.quote(lot.id()));
    }

    public String name() {
        return provider.name();
    }

    public Status status() {
        return isRanked()
                ? Status.RANKED
                : flaws.get(0) instanceof Flaw.Breach ? Status.UNACCEPTABLE : Status.INCOMPLETE;
    }

    public boolean isRanked() {
        return flaws.isEmpty();
    }

    /** From this lot, or from all. */
    public boolean isExcluded() {
        return provider.excluded() || quote().excluded();
    }

    /** Before any price break; NaN where it cannot be worked out. */
    public double unitCost() {
        return figures.unitCost();
    }
}
