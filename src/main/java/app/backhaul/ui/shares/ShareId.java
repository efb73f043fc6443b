package app.backhaul.ui.shares;

import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.ranking.Standing;
import org.jspecify.annotations.Nullable;

/** Which share is meant, whatever the plan. A null lot means the provider's total over all lots. */
public record ShareId(ProviderId provider, @Nullable String lot) {
    public static ShareId of(Standing standing) {
        return new ShareId(standing.provider().id(), standing.lot().id());
    }

    public static ShareId total(Provider provider) {
        return new ShareId(provider.id(), null);
    }
}
