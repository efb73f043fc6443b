package app.backhaul.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes to the model's immutable maps. */
final class Maps {
    private Maps() {}

    /** Null removes the key. A map that would not change is shared, which keeps the undo history small. */
    static <K, V> Map<K, V> with(Map<K, V> map, K key, @Nullable V value) {
        if (Objects.equals(map.get(key), value)) {
            return map;
        }
        Map<K, V> changed = new HashMap<>(map);
        if (value == null) {
            changed.remove(key);
        } else {
            changed.put(key, value);
        }
        return changed;
    }
}
