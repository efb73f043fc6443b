package app.backhaul.allocation.onelot;

import org.jspecify.annotations.Nullable;

/** The best split that a search saw, and whether it also proved that there is no better one (or none at all). */
record Found(@Nullable Split split, boolean proven) {
    boolean isImpossible() {
        return split == null && proven;
    }
}
