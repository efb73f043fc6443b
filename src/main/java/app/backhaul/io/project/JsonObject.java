package app.backhaul.io.project;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Typed access to one JSON object, with complaints that name its place in the file. A null counts as absent. */
final class JsonObject {
    private final Map<?, ?> members;
    private final Set<String> asked = new HashSet<>();
    private final String place;
    private final Consumer<String> warn;

    JsonObject(Object value, String place, Consumer<String> warn) {
        if (!(value instanceof Map<?, ?> map)) {
            throw new BadInputException(place + " must be an object in { }, not " + show(value) + ".");
        }
        this.members = map;
        this.place = map.get("name") instanceof String name && !place.isEmpty() ? place + " (" + name + ")" : place;
        this.warn = warn;
    }

    List<String> keys() {
        return members.keySet().stream().map(String::valueOf).toList();
    }

    boolean has(String key) {
        return get(key) != null;
    }

    String text(String key) {
        return typed(key, String.class, "text in quotes");
    }

    String textOr(String key, String absent) {
        return has(key) ? text(key) : absent;
    }

    double number(String key) {
        // Adding 0 turns -0 into 0, which would otherwise make equal projects differ.
        return typed(key, Double.class, "a number") + 0.0;
    }

    @Nullable
    Double optionalNumber(String key) {
        return has(key) ? number(key) : null;
    }

    long whole(String key) {
        double value = number(key);
        if (value != Math.rint(value)) {
            throw complaint(key, "must be a whole number, not " + value);
        }
        return (long) value;
    }

    @Nullable
    Integer optionalCount(String key) {
        return has(key) ? (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(key))) : null;
    }

    boolean flag(String key) {
        return has(key) && typed(key, Boolean.class, "true or false");
    }

    <E> E choice(String key, E[] choices, Function<E, String> keyOf) {
        String given = text(key);
        return Arrays.stream(choices)
                .filter(choice -> keyOf.apply(choice).equals(given))
                .findFirst()
                .orElseThrow(() -> complaint(
                        key,
                        "is " + show(given) + ", and must be one of "
                                + Arrays.stream(choices).map(keyOf).collect(Collectors.joining(", "))));
    }

    List<Double> numbers(String key, int count) {
        List<?> items = typed(key, List.class, "a list in [ ]");
        if (items.size() != count || !items.stream().allMatch(Double.class::isInstance)) {
            throw complaint(key, "must be a list of " + count + " numbers");
        }
        return items.stream().map(item -> (Double) item + 0.0).toList();
    }

    <T> T object(String key, Function<JsonObject, T> reader) {
        return new JsonObject(typed(key, Map.class, "an object in { }"), within(key), warn).read(reader);
    }

    <T> T objectOr(String key, T absent, Function<JsonObject, T> reader) {
        return has(key) ? object(key, reader) : absent;
    }

    /** An absent list is an empty one. */
    <T> List<T> list(String key, String itemName, Function<JsonObject, T> reader) {
        List<?> items = has(key) ? typed(key, List.class, "a list in [ ]") : List.of();
        List<T> result = new ArrayList<>();
        for (Object item : items) {
            result.add(new JsonObject(item, within(itemName + " " + (result.size() + 1)), warn).read(reader));
        }
        return result;
    }

    /** Runs the reader, then warns of each key it did not ask for: a misspelt "capacity" would lift a limit. */
    <T> T read(Function<JsonObject, T> reader) {
        T result = reader.apply(this);
        keys().stream()
                .filter(key -> !asked.contains(key))
                .forEach(key -> warn.accept(
                        within("\"" + key + "\"") + " means nothing there. It is ignored, and saving leaves it out."));
        return result;
    }

    BadInputException complaint(String key, String fault) {
        return new BadInputException(within("\"" + key + "\"") + " " + fault + ".");
    }

    private String within(String part) {
        return place.isEmpty() ? part : place + ", " + part;
    }

    private @Nullable Object get(String key) {
        asked.add(key);
        Object value = members.get(key);
        return JsonTree.NULL.equals(value) ? null : value;
    }

    private <T> T typed(String key, Class<T> type, String expected) {
        Object value = get(key);
        if (value == null) {
            throw complaint(key, "is missing");
        }
        if (!type.isInstance(value)) {
            throw complaint(key, "must be " + expected + ", not " + show(value));
        }
        return type.cast(value);
    }

    private static String show(Object value) {
        if (value instanceof String text) {
            return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
        }
        if (value instanceof Map || value instanceof List) {
            return value instanceof Map ? "an object" : "a list";
        }
        return JsonTree.NULL.equals(value) ? "null" : value.toString();
    }
}
