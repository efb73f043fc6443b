package app.backhaul.editing;

import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is entered for each provider: a column of the provider table, of an import and of an exported sheet.
 *
 * @param key the id of a criterion or step, or a {@link Term#slot()}
 */
public record Field(
        String key,
        String name,
        String unit,
        @Nullable Term term,
        @Nullable Criterion criterion) {
    public static final Field NAME = new Field("@name", "Provider", "", null, null);
    public static final Field EXCLUDED = new Field("@excluded", "Excluded", Criterion.YES_NO, null, null);

    public static Field of(Term term) {
        return new Field(term.slot(), term.label(), "", term, null);
    }

    public static Field of(Criterion criterion) {
        return new Field(criterion.id(), criterion.name(), criterion.unit(), null, criterion);
    }

    /** Name, capacity and budget; steps and criteria, derived ones too; then the other terms. */
    public static List<Field> all(Project project) {
        List<Field> fields = new ArrayList<>(List.of(NAME, of(Term.CAPACITY), of(Term.BUDGET)));
        project.steps().forEach(step -> fields.add(new Field(step.id(), step.name(), "", null, null)));
        project.criteria().forEach(criterion -> fields.add(of(criterion)));
        Arrays.stream(Term.values())
                .map(Field::of)
                .filter(field -> !fields.contains(field))
                .forEach(fields::add);
        fields.add(EXCLUDED);
        return fields;
    }

    public static List<Field> entered(Project project) {
        return all(project).stream().filter(field -> !field.isDerived()).toList();
    }

    public String heading() {
        return unit.isBlank() ? name : name + " (" + unit + ")";
    }

    public boolean isName() {
        return key.equals(NAME.key);
    }

    public boolean isDerived() {
        return criterion != null && criterion.isDerived();
    }

    public boolean isYesNo() {
        return key.equals(EXCLUDED.key) || (criterion != null && criterion.isYesNo());
    }

    /** Whether 0.2 in it means 20 %. */
    public boolean isFraction() {
        return term != null && term.kind() == Term.Kind.FRACTION;
    }

    /** Whether it is a number of returns or a sum of money. */
    public boolean isAmount() {
        return term != null && !isFraction();
    }

    /** Whether 20 in it means 20 %. */
    public boolean isInPercent() {
        return unit.startsWith("%") || unit.equalsIgnoreCase("percent");
    }

    public @Nullable Double get(Provider provider) {
        if (key.equals(EXCLUDED.key)) {
            return provider.excluded() ? 1.0 : 0.0;
        }
        return term != null ? provider.term(term) : provider.values().get(key);
    }

    /** Throws, saying why, for a value that the field cannot have. Null blanks it. */
    public Provider set(Provider provider, @Nullable Double value) {
        if (value != null) {
            check(value);
        }
        if (key.equals(EXCLUDED.key)) {
            return provider.withExcluded(value != null && value != 0);
        }
        return term != null ? provider.withTerm(term, value) : provider.withValue(key, value);
    }

    public void check(double value) {
        if (term != null) {
            term.check(value);
        }
        Ceilings.usable(name, value);
    }

    public Provider setUnreadable(Provider provider, String text) {
        if (key.equals(EXCLUDED.key)) {
            return provider;
        }
        return term != null ? provider.withUnreadable(term, text) : provider.withUnreadable(key, text);
    }
}
