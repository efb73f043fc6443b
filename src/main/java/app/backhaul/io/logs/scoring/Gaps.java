package app.backhaul.io.logs.scoring;

import app.backhaul.editing.Field;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.criteria.Criterion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** The providers that a log gives no value for a new criterion, such as newcomers. */
record Gaps(Project project, Criterion criterion) {
    private static final MathContext ROUGHLY = new MathContext(3);

    List<String> names() {
        return project.providers().stream()
                .filter(this::lacksValue)
                .map(Provider::name)
                .toList();
    }

    /** Each gets the plain mean of the others' values. */
    Project filled() {
        Field field = Field.of(criterion);
        OptionalDouble mean = project.providers().stream()
                .map(field::get)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.isEmpty()
                ? project
                : project.withEachProvider(provider -> lacksValue(provider)
                        ? field.set(
                                provider,
                                BigDecimal.valueOf(mean.getAsDouble())
                                        .round(ROUGHLY)
                                        .doubleValue())
                        : provider);
    }

    private boolean lacksValue(Provider provider) {
        return !provider.values().containsKey(criterion.id());
    }
}
