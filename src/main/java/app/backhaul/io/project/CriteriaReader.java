package app.backhaul.io.project;

import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.LotLimits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads criteria, and the limits that a lot has of its own. The preference says which limits count. */
final class CriteriaReader {
    private static final LotLimits NONE = new LotLimits(null, null, null, null);

    private CriteriaReader() {}

    static Criterion criterion(Place at, Stored.Criterion stored) {
        Preference preference = at.choice("preference", stored.preference(), Preference.values(), Preference::key);
        String id = at.required("id", stored.id());
        String name = at.required("name", stored.name());
        preference
                .sides()
                .forEach(side -> at.required(side.key(), side == Side.UPPER ? stored.upper() : stored.lower()));
        LotLimits limits =
                limits(at, new Stored.Limits(stored.lower(), stored.upper(), stored.min(), stored.max()), preference);
        String formula = stored.formula();
        return new Criterion(
                id,
                name,
                Objects.requireNonNullElse(stored.unit(), ""),
                preference,
                limits.upper(),
                limits.lower(),
                limits.min(),
                limits.max(),
                formula == null || formula.isBlank() ? null : formula);
    }

    static Map<String, LotLimits> ofLot(Place at, Map<String, Stored.Limits> given, List<Criterion> criteria) {
        Map<String, LotLimits> result = new HashMap<>();
        given.forEach((id, stored) -> {
            Optional<Criterion> criterion =
                    criteria.stream().filter(c -> c.id().equals(id)).findFirst();
            if (criterion.isEmpty()) {
                at.ignore(id, "is not the id of a criterion");
            } else if (stored != null) {
                Preference preference = criterion.get().preference();
                LotLimits own = at.object(id, stored, (in, limits) -> limits(in, limits, preference));
                if (!own.equals(NONE)) {
                    result.put(id, own);
                } else if (!stored.equals(Stored.Limits.NONE)) {
                    // With none of them in force, the lot would be ranked by limits that were meant to be replaced.
                    throw at.complaint(
                            id,
                            "does not suit its criterion, whose preference \"" + preference.key() + "\" takes "
                                    + keysOf(preference));
                }
            }
        });
        return result;
    }

    private static LotLimits limits(Place at, Stored.Limits stored, Preference preference) {
        return new LotLimits(
                side(at, Side.UPPER, stored.upper(), preference),
                side(at, Side.LOWER, stored.lower(), preference),
                bound(at, "min", stored.min(), preference),
                bound(at, "max", stored.max(), preference));
    }

    private static @Nullable Limits side(Place at, Side side, @Nullable Object given, Preference preference) {
        if (given != null && preference.has(side)) {
            return new Limits(at.numbers(side.key(), given, Limits.COUNT));
        }
        at.ignoreIfGiven(side.key(), given);
        return null;
    }

    private static @Nullable Double bound(Place at, String key, @Nullable Object given, Preference preference) {
        if (preference == Preference.REQUIREMENT) {
            return at.number(key, given);
        }
        at.ignoreIfGiven(key, given);
        return null;
    }

    private static String keysOf(Preference preference) {
        return switch (preference) {
            case NONE -> "no limits";
            case REQUIREMENT -> "\"min\" and \"max\"";
            default ->
                preference.sides().stream()
                        .map(side -> "\"" + side.key() + "\"")
                        .collect(Collectors.joining(" and "));
        };
    }
}
