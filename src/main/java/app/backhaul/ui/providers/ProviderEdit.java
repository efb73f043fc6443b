package app.backhaul.ui.providers;

import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies typed or pasted text to the providers. An entry that is no usable number is kept as it was typed. */
final class ProviderEdit {
    private final Project project;
    private final boolean isSingleCell;
    private final List<Provider> providers;
    private final Map<Integer, String> wantedNames = new LinkedHashMap<>();
    private int rowsDone;

    ProviderEdit(Project project, boolean isSingleCell) {
        this.project = project;
        this.isSingleCell = isSingleCell;
        this.providers = new ArrayList<>(project.providers());
    }

    /** Whether a pasted row is the table's own headings, copied along with it. */
    boolean isHeading(List<String> texts, List<Field> fields) {
        return texts.size() > 1
                && IntStream.range(0, Math.min(texts.size(), fields.size()))
                        .allMatch(i -> texts.get(i)
                                        .equalsIgnoreCase(fields.get(i).name())
                                || texts.get(i).equalsIgnoreCase(fields.get(i).heading()));
    }

    int rowsDone() {
        return rowsDone;
    }

    /** Returns its index. */
    int addProvider() {
        Ceilings.atMost(providers.size() + 1L, Ceilings.PROVIDERS, "providers");

        providers.add(Provider.named(""));
        return providers.size() - 1;
    }

    void put(int index, List<Field> fields, List<String> texts) {
        rowsDone++;
        if (texts.stream().skip(fields.size()).anyMatch(text -> !text.isBlank())) {
            throw new BadInputException(
                    "The block is wider than the table from here. Paste it further left, or use Import.");
        }
        for (int i = 0; i < Math.min(fields.size(), texts.size()); i++) {
            Field field = fields.get(i);
            String text = texts.get(i);
            if (field.isName() && !text.isBlank()) {
                wantedNames.put(index, text);
            } else if (field.isName() && isSingleCell) {
                throw new BadInputException("A provider needs a name. To remove it, use Delete rows.");
            } else if (!field.isName() && !field.isDerived()) {
                providers.set(index, withEntry(providers.get(index), field, text));
            }
        }
    }

    /** Names are settled last, so that a pasted column can swap them. */
    Project result() {
        Set<String> taken = IntStream.range(0, providers.size())
                .filter(i ->
                        !wantedNames.containsKey(i) && i < project.providers().size())
                .mapToObj(i -> providers.get(i).name())
                .collect(Collectors.toCollection(HashSet::new));
        wantedNames.forEach((index, name) -> {
            if (!taken.add(name)) {
                throw new BadInputException("Another provider is named \"" + name + "\". "
                        + (isSingleCell
                                ? "Type another name, or press Esc."
                                : "To update it, import from the clipboard."));
            }
            providers.set(index, providers.get(index).withName(name));
        });
        providers.replaceAll(provider -> {
            String name = provider.name().isEmpty() ? Names.freshName("New provider", taken) : provider.name();
            taken.add(name);
            return provider.withName(name);
        });
        return project.withProviders(providers);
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
