package app.backhaul.report;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import java.util.Objects;

/** Everything that is entered for the providers, under the headings that an import recognises. */
public final class ProviderSheet {
    private ProviderSheet() {}

    public static Table of(Project project) {
        Table.Builder<Provider> table = Table.of(project.providers());
        Field.entered(project).forEach(field -> table.column(field.heading(), provider -> cell(field, provider)));
        return table.build();
    }

    private static Cell cell(Field field, Provider provider) {
        Double value = field.get(provider);
        if (value == null) {
            return Cell.text(
                    field.isName() ? provider.name() : Objects.requireNonNullElse(field.unreadable(provider), ""));
        }
        if (field.isYesNo() && (value == 0 || value == 1)) {
            return Cell.text(value == 1 ? "yes" : field.equals(Field.EXCLUDED) ? "" : "no");
        }
        return Cell.of(field.isFraction() ? Cell.Format.PERCENT : Cell.Format.PLAIN, value);
    }
}
