package app.backhaul.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Award rules. A project's hold among the providers' totals, and a lot's among its quotes.
 *
 * @param minAward a minimum order on everyone who is not locked
 * @param maxTotalCost only a project has one
 */
public record Rules(
        @Nullable Double maxShare,
        @Nullable Integer minProviders,
        @Nullable Integer maxProviders,
        @Nullable Long minAward,
        @Nullable Double maxTotalCost) {
    public static final Rules NONE = new Rules(null, null, null, null, null);

    /** The most of so many returns that the largest share leaves anyone. */
    public long shareCap(long returns) {
        return maxShare == null ? returns : (long) Math.floor(maxShare * returns * (1 + 1e-13));
    }

    public Rules withMaxShare(@Nullable Double maxShare) {
        return with(draft -> draft.maxShare = maxShare);
    }

    public Rules withMinProviders(@Nullable Integer minProviders) {
        return with(draft -> draft.minProviders = minProviders);
    }

    public Rules withMaxProviders(@Nullable Integer maxProviders) {
        return with(draft -> draft.maxProviders = maxProviders);
    }

    public Rules withMinAward(@Nullable Long minAward) {
        return with(draft -> draft.minAward = minAward);
    }

    public Rules withMaxTotalCost(@Nullable Double maxTotalCost) {
        return with(draft -> draft.maxTotalCost = maxTotalCost);
    }

    private Rules with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.build();
    }

    /** A copy to change, so that the fields are listed here and in no method. */
    private final class Draft {
        @Nullable
        Double maxShare = Rules.this.maxShare;

        @Nullable
        Integer minProviders = Rules.this.minProviders;

        @Nullable
        Integer maxProviders = Rules.this.maxProviders;

        @Nullable
        Long minAward = Rules.this.minAward;

        @Nullable
        Double maxTotalCost = Rules.this.maxTotalCost;

        Rules build() {
            return new Rules(maxShare, minProviders, maxProviders, minAward, maxTotalCost);
        }
    }
}
