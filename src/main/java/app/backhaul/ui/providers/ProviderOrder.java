package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which providers a sheet shows, and in what order. It changes the view only, never the project. */
public record ProviderOrder(String filter, String sortKey, boolean descending) {
    public static final ProviderOrder AS_ENTERED = new ProviderOrder("", "", false);

    public ProviderOrder filteredBy(String text) {
        return new ProviderOrder(text.strip().toLowerCase(Locale.ROOT), sortKey, descending);
    }

    /** Ascending, then descending, then back to the project's order. */
    public ProviderOrder sortedBy(Field field) {
        boolean again = field.key().equals(sortKey);
        return new ProviderOrder(filter, again && descending ? "" : field.key(), again && !descending);
    }

    /** What a column's heading ends in. */
    public String arrow(Field field) {
        return !field.key().equals(sortKey) ? "" : descending ? " ▼" : " ▲";
    }

    public List<ProviderId> arrange(
            List<Provider> providers, List<Field> fields, ToDoubleBiFunction<Provider, Field> value) {
        Stream<Provider> shown = providers.stream()
                .filter(p ->
                        filter.isEmpty() || p.name().toLowerCase(Locale.ROOT).contains(filter));
        Optional<Field> sorted =
                fields.stream().filter(field -> field.key().equals(sortKey)).findFirst();
        if (sorted.isEmpty()) {
            return shown.map(Provider::id).toList();
        }
        if (sorted.get().isName()) {
            Collator collator = Collator.getInstance();
            return byKey(
                    shown,
                    p -> collator.getCollationKey(withPaddedNumbers(p.name())),
                    descending ? Comparator.<CollationKey>reverseOrder() : Comparator.<CollationKey>naturalOrder());
        }
        // NaN sorts last, so blanks end up at the bottom either way.
        return byKey(
                shown,
                p -> (descending ? -1 : 1) * value.applyAsDouble(p, sorted.get()),
                Comparator.<Double>naturalOrder());
    }

    /** Works each key out once. */
    private static <K> List<ProviderId> byKey(
            Stream<Provider> providers, Function<Provider, K> key, Comparator<K> order) {
        return providers
                .map(p -> Map.entry(p.id(), key.apply(p)))
                .sorted(Map.Entry.comparingByValue(order))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** So that "Depot 9" comes before "Depot 10". */
    private static String withPaddedNumbers(String name) {
        return Pattern.compile("\\d{1,9}")
                .matcher(name)
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }
}
