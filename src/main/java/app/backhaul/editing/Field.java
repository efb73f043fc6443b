package app.backhaul.editing;

import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that is entered for each provider or quote: a column of a sheet, of an import and of an exported sheet.
 *
 * @param key the id of a criterion or step, or a term's slot
 */
public record Field(
        String key,
        String name,
        String unit,
        @Nullable Term term,
        @Nullable QuoteTerm quoteTerm,
        @Nullable Criterion criterion) {
    public static final Field NAME = new Field("@name", "Provider", "", null, null, null);
    public static final Field EXCLUDED = new Field("@excluded", "Excluded", Criterion.YES_NO, null, null, null);

    public static Field of(Term term) {
        return new Field(term.slot(), term.label(), "", term, null, null);
    }

    public static Field of(QuoteTerm term) {
        return new Field(term.slot(), term.label(), "", null, term, null);
    }

    public static Field of(Criterion criterion) {
        return new Field(criterion.id(), criterion.name(), criterion.unit(), null, null, criterion);
    }

    /** A provider's: name, capacity and budget; steps and criteria, derived ones too; the other terms; without lots, today's. */
    public static List<Field> all(Project project) {
        List<Field> fields = new ArrayList<>(List.of(NAME, of(Term.CAPACITY), of(Term.BUDGET)));
        fields.addAll(values(project));
        Arrays.stream(Term.values())
                .map(Field::of)
                .filter(field -> !fields.contains(field))
                .forEach(fields::add);
        fields.add(EXCLUDED);
        if (!project.isTender()) {
            QuoteTerm.TODAY.forEach(term -> fields.add(of(term)));
        }
        return fields;
    }

    public static List<Field> entered(Project project) {
        return all(project).stream().filter(field -> !field.isDerived()).toList();
    }

    /** A quote's: steps and criteria, derived ones too; then its terms. */
    public static List<Field> ofQuote(Project project) {
        return Stream.of(
                        values(project).stream(),
                        Arrays.stream(QuoteTerm.values()).map(Field::of),
                        Stream.of(EXCLUDED))
                .flatMap(fields -> fields)
                .toList();
    }

    public String heading() {
        return unit.isBlank() ? name : name + " (" + unit + ")";
    }

    public boolean isName() {
        return key.equals(NAME.key);
    }

    /** Whether it is a criterion or a step, and so something that a quote inherits from its provider. */
    public boolean isValue() {
        return !key.startsWith(Term.SLOT_PREFIX);
    }

    public boolean isDerived() {
        return criterion != null && criterion.isDerived();
    }

    public boolean isYesNo() {
        return isExclusion() || (criterion != null && criterion.isYesNo());
    }

    /** Null unless it is a term, a provider's or a quote's. */
    public Term.@Nullable Kind kind() {
        return term != null ? term.kind() : quoteTerm != null ? quoteTerm.kind() : null;
    }

    /** Whether 0.2 in it means 20 %. */
    public boolean isFraction() {
        return kind() == Term.Kind.FRACTION;
    }

    /** Whether it is a number of returns or a sum of money. */
    public boolean isAmount() {
        return kind() != null && !isFraction() && kind() != Term.Kind.PRICE;
    }

    /** Whether 20 in it means 20 %. */
    public boolean isInPercent() {
        return unit.startsWith("%") || unit.equalsIgnoreCase("percent");
    }

    /** A quote's term is here that of a project without lots. */
    public @Nullable Double get(Provider provider) {
        if (isExclusion()) {
            return provider.excluded() ? 1.0 : 0.0;
        }
        return term != null
                ? provider.term(term)
                : quoteTerm != null
                        ? get(provider.soleQuote())
                        : provider.values().get(key);
    }

    /** Only what is entered for the quote itself. */
    public @Nullable Double get(Quote quote) {
        if (isExclusion()) {
            return quote.excluded() ? 1.0 : 0.0;
        }
        return quoteTerm != null ? quote.term(quoteTerm) : quote.values().get(key);
    }

    /** What was entered and is no usable number, if anything. */
    public @Nullable String unreadable(Provider provider) {
        return (quoteTerm != null ? provider.soleQuote().unreadable() : provider.unreadable()).get(key);
    }

    /** Throws, saying why, for a value that the field cannot have. Null blanks it. */
    public Provider set(Provider provider, @Nullable Double value) {
        if (value != null) {
            check(value);
        }
        if (isExclusion()) {
            return provider.withExcluded(value != null && value != 0);
        }
        return term != null
                ? provider.withTerm(term, value)
                : quoteTerm != null
                        ? provider.withChangedQuote(Lot.SOLE, quote -> set(quote, value))
                        : provider.withValue(key, value);
    }

    /** The same, for one of {@link #ofQuote}. */
    public Quote set(Quote quote, @Nullable Double value) {
        if (value != null) {
            check(value);
        }
        if (isExclusion()) {
            return quote.withExcluded(value != null && value != 0);
        }
        return quoteTerm != null ? quote.withTerm(quoteTerm, value) : quote.withValue(key, value);
    }

    public void check(double value) {
        if (term != null) {
            term.check(value);
        } else if (quoteTerm != null) {
            quoteTerm.check(value);
        }
        Ceilings.usable(name, value);
    }

    public Provider setUnreadable(Provider provider, String text) {
        if (isExclusion()) {
            return provider;
        }
        return term != null
                ? provider.withUnreadable(term, text)
                : quoteTerm != null
                        ? provider.withChangedQuote(Lot.SOLE, quote -> setUnreadable(quote, text))
                        : provider.withUnreadable(key, text);
    }

    public Quote setUnreadable(Quote quote, String text) {
        return isExclusion()
                ? quote
                : quoteTerm != null ? quote.withUnreadable(quoteTerm, text) : quote.withUnreadable(key, text);
    }

    private boolean isExclusion() {
        return key.equals(EXCLUDED.key);
    }

    private static List<Field> values(Project project) {
        return Stream.concat(
                        project.steps().stream().map(step -> new Field(step.id(), step.name(), "", null, null, null)),
                        project.criteria().stream().map(Field::of))
                .toList();
    }
}
