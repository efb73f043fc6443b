package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.editing.Lots;
import app.backhaul.editing.Typed;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a typed or pasted block to the providers. An entry that is no usable number is kept as it was typed. */
final class ProviderEdit {
    /** A provider in the making, and the name that the block gives it, if any. */
    private static final class Row {
        Provider provider;
        String wantedName = "";

        Row(Provider provider) {
            this.provider = provider;
        }
    }

    private final List<Field> fields;
    private final boolean isSingleCell;
    private final Map<ProviderId, Row> present = new LinkedHashMap<>();
    private final List<Row> added = new ArrayList<>();
    private Project project;

    /** {@code fields} are the columns from the block's first onwards. */
    ProviderEdit(Project project, List<Field> fields, boolean isSingleCell) {
        this.project = project;
        this.fields = new ArrayList<>(fields);
        this.isSingleCell = isSingleCell;
        project.providers().forEach(provider -> present.put(provider.id(), new Row(provider)));
    }

    /** Whether a pasted row is the table's own headings, copied along with it. */
    boolean isHeading(List<String> texts) {
        return texts.size() > 1
                && IntStream.range(0, Math.min(texts.size(), fields.size()))
                        .allMatch(i -> Stream.of(
                                        fields.get(i).name(),
                                        fields.get(i).heading(),
                                        FieldColumns.title(fields.get(i)))
                                .anyMatch(texts.get(i)::equalsIgnoreCase));
    }

    void change(ProviderId provider, List<String> texts) {
        put(Objects.requireNonNull(present.get(provider)), texts);
    }

    void add(List<String> texts) {
        Ceilings.atMost(present.size() + added.size() + 1L, Ceilings.PROVIDERS, "providers");
        Row row = new Row(Lots.biddingForAll(project, Provider.named("")));
        added.add(row);
        put(row, texts);
    }

    /** Names are settled last, so that a pasted column can swap them. */
    Project result() {
        List<Row> rows =
                Stream.concat(present.values().stream(), added.stream()).toList();
        Set<String> taken = rows.stream()
                .filter(row -> row.wantedName.isEmpty())
                .map(row -> row.provider.name())
                .collect(Collectors.toCollection(HashSet::new));
        for (Row row : rows) {
            if (!row.wantedName.isEmpty() && !taken.add(row.wantedName)) {
                throw new BadInputException("Another provider is named \"" + row.wantedName + "\". "
                        + (isSingleCell
                                ? "Type another name, or press Esc."
                                : "To update it, import from the clipboard."));
            }
        }
        for (Row row : added) {
            if (row.wantedName.isEmpty()) {
                row.wantedName = Names.freshName("New provider", taken);
                taken.add(row.wantedName);
            }
        }
        return project.withProviders(rows.stream()
                .map(row -> row.wantedName.isEmpty() ? row.provider : row.provider.withName(row.wantedName))
                .toList());
    }

    private void put(Row row, List<String> texts) {
        if (texts.stream().skip(fields.size()).anyMatch(text -> !text.isBlank())) {
            throw new BadInputException(
                    "The block is wider than the table from here. Paste it further left, or use Import.");
        }
        for (int i = 0; i < Math.min(fields.size(), texts.size()); i++) {
            Field field = fields.get(i);
            String text = texts.get(i);
            if (field.isName() && !text.isBlank()) {
                row.wantedName = text;
            } else if (field.isName() && isSingleCell) {
                throw new BadInputException("A provider needs a name. To remove it, use Delete rows.");
            } else if (!field.isName() && !field.isDerived()) {
                fields.set(i, taking(field, text));
                row.provider = withEntry(uncovered(row.provider, field), fields.get(i), text);
            }
        }
    }

    /** "Yes" or "No" in a column that has no unit, and holds nothing but 0 and 1, makes it a yes/no column. */
    private Field taking(Field field, String text) {
        Criterion criterion = field.criterion();
        boolean isAnswer = Words.yesNo(text) != null && WrittenNumber.parse(text) == null;
        if (criterion == null || !criterion.unit().isBlank() || !isAnswer) {
            return field;
        }
        double[] values = Stream.concat(present.values().stream(), added.stream())
                .map(row -> field.get(row.provider))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (!LimitSuggestion.areAnswers(values)) {
            return field;
        }
        Criterion question = criterion.withUnit(Criterion.YES_NO);
        if (values.length == 0 && criterion.preference().isScored()) {
            // Its limits were set without a value to go by, and would score both answers alike.
            question = LimitSuggestion.suggest(question, Preference.LARGER);
        }
        project = project.withCriterion(question);
        return Field.of(question);
    }

    /** With one lot the sheet shows a quote's value as its provider's, so an entry takes the place of both. */
    private Provider uncovered(Provider provider, Field field) {
        return project.lots().size() == 1 && field.isValue()
                ? provider.withEachQuote(quote -> quote.withValue(field.key(), null))
                : provider;
    }

    private static Provider withEntry(Provider provider, Field field, String text) {
        try {
            return field.set(provider, Typed.entry(field, text));
        } catch (BadInputException e) {
            if (field.equals(Field.EXCLUDED)) {
                throw e;
            }
            return field.setUnreadable(provider, text);
        }
    }
}
