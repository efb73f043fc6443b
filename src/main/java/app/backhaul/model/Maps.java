package app.backhaul.model;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    /** An immutable copy that is as quick to read as an {@link EnumMap}. One that is already such a copy is shared. */
    static <K extends Enum<K>, V> Map<K, V> copyOfEnums(Map<K, V> map) {
        return map.isEmpty() ? Map.of() : map instanceof ByEnum ? map : new ByEnum<>(new EnumMap<>(map));
    }

    private static final class ByEnum<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> entries;

        ByEnum(Map<K, V> entries) {
            this.entries = entries;
        }

        @Override
        public @Nullable V get(Object key) {
            return entries.get(key);
        }

        @Override
        public Set<Map.Entry<K, V>> entrySet() {
            return Collections.unmodifiableMap(entries).entrySet();
        }
    }
}
