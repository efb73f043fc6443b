package app.backhaul.io.project;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One object of the file, as a complaint names it. It checks the object's keys, and leads on to the objects inside it. */
final class Place {
    static final String A_NUMBER = "a number";
    static final String A_LIST = "a list in [ ]";
    static final String AN_OBJECT = "an object in { }";
    private static final int LONGEST_SHOWN = 60;

    private final String words;
    private final Map<Object, List<String>> strangers;
    private final Consumer<String> warn;

    private Place(String words, Map<Object, List<String>> strangers, Consumer<String> warn) {
        this.words = words;
        this.strangers = strangers;
        this.warn = warn;
    }

    static Place root(Map<Object, List<String>> strangers, Consumer<String> warn) {
        return new Place("", strangers, warn);
    }

    Place within(String part, @Nullable String name) {
        return new Place(then(name == null ? part : part + " (" + name + ")"), strangers, warn);
    }

    Place item(String list, int index, @Nullable String name) {
        return within(
                (list.equals("criteria") ? "criterion" : list.substring(0, list.length() - 1)) + " " + (index + 1),
                name);
    }

    /** Runs the reader, then warns of each key that nobody knows: a misspelt "capacity" would lift a limit. */
    <S, T> T read(S stored, BiFunction<Place, S, T> reader) {
        T result = reader.apply(this, stored);
        strangers.getOrDefault(stored, List.of()).forEach(this::ignore);
        return result;
    }

    <S, T> T object(String key, @Nullable S stored, BiFunction<Place, S, T> reader) {
        return within(key, nameOf(stored)).read(required(key, stored), reader);
    }

    /** An absent list is an empty one. */
    <S, T> List<T> list(String key, @Nullable List<S> items, BiFunction<Place, S, T> reader) {
        List<T> result = new ArrayList<>();
        for (S item : items == null ? List.<S>of() : items) {
            if (item == null) {
                throw notAnObject(key, result.size(), null);
            }
            result.add(item(key, result.size(), nameOf(item)).read(item, reader));
        }
        return result;
    }

    <T> T required(String key, @Nullable T value) {
        if (value == null) {
            throw complaint(key, "is missing");
        }
        return value;
    }

    @Nullable
    Double number(String key, @Nullable Object value) {
        if (value != null && !(value instanceof Number)) {
            throw mustBe(key, A_NUMBER, value);
        }
        return value instanceof Number number ? number.doubleValue() + 0.0 : null;
    }

    List<Double> numbers(String key, @Nullable Object value, int count) {
        if (!(required(key, value) instanceof List<?> items)) {
            throw mustBe(key, A_LIST, value);
        }
        if (items.size() != count || !items.stream().allMatch(Number.class::isInstance)) {
            throw complaint(key, "must be a list of " + count + " numbers");
        }
        return items.stream().map(item -> ((Number) item).doubleValue() + 0.0).toList();
    }

    long whole(String key, @Nullable Double given) {
        double value = required(key, given);
        if (value != Math.rint(value)) {
            throw complaint(key, "must be a whole number, not " + value);
        }
        return (long) value;
    }

    @Nullable
    Integer count(String key, @Nullable Double value) {
        return value == null ? null : (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(key, value)));
    }

    <E> E choice(String key, @Nullable String value, E[] choices, Function<E, String> keyOf) {
        String given = required(key, value);
        return Arrays.stream(choices)
                .filter(choice -> keyOf.apply(choice).equals(given))
                .findFirst()
                .orElseThrow(() -> complaint(
                        key,
                        "is " + show(given) + ", and must be one of "
                                + Arrays.stream(choices).map(keyOf).collect(Collectors.joining(", "))));
    }

    void ignore(String key) {
        ignore(key, "means nothing there");
    }

    void ignoreIfGiven(String key, @Nullable Object value) {
        if (value != null) {
            ignore(key);
        }
    }

    void ignore(String key, String why) {
        warn.accept(then("\"" + key + "\"") + " " + why + ". It is ignored, and saving leaves it out.");
    }

    BadInputException complaint(String key, String fault) {
        return new BadInputException(then("\"" + key + "\"") + " " + fault + ".");
    }

    BadInputException mustBe(String key, String expected, @Nullable Object given) {
        return complaint(key, "must be " + expected + ", not " + show(given));
    }

    BadInputException notAnObject(String list, int index, @Nullable Object given) {
        return new BadInputException(
                item(list, index, null).words + " must be " + AN_OBJECT + ", not " + show(given) + ".");
    }

    private String then(String part) {
        return words.isEmpty() ? part : words + ", " + part;
    }

    private static @Nullable String nameOf(@Nullable Object stored) {
        return stored instanceof Stored.Named named ? named.name() : null;
    }

    private static String show(@Nullable Object value) {
        if (value instanceof String text) {
            return "\"" + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "\"";
        }
        if (value instanceof Map || value instanceof List) {
            return value instanceof Map ? "an object" : "a list";
        }
        return value instanceof Number number ? Double.toString(number.doubleValue()) : String.valueOf(value);
    }
}
