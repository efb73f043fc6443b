package app.backhaul.io.logs.scoring;

import app.backhaul.editing.Field;
import app.backhaul.editing.PercentScale;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.logs.LogHeadings;
import app.backhaul.io.logs.Measure;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.criteria.Side;
import app.backhaul.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a measure's figures go: to a criterion that the project has, to a new one, or nowhere. */
public record Target(@Nullable Criterion criterion, boolean isNew) {
    public static final Target NONE = new Target(null, false);
    public static final Target NEW = new Target(null, true);

    private static final Predicate<String> HOURS =
            Pattern.compile("(?i)h|hrs?|hours?|std\\.?|stunden").asMatchPredicate();
    private static final Predicate<String> WEEKS =
            Pattern.compile("(?i)wks?|weeks?|wochen").asMatchPredicate();

    /** A formula's value is not entered, and a yes/no has no room for a mean. */
    public static List<Target> all(Project project) {
        return Stream.concat(
                        Stream.of(NONE, NEW),
                        project.criteria().stream()
                                .filter(c -> !c.isDerived() && !c.isYesNo())
                                .map(c -> new Target(c, false)))
                .toList();
    }

    /** The criterion that is named like each measure. Failing that, on-time delivery gets a new one, and the other figures do only in a project without criteria. */
    public static Map<Measure, Target> guess(Project project, List<Measure> measures) {
        Map<Measure, Target> targets = new LinkedHashMap<>();
        for (Measure measure : measures) {
            targets.put(
                    measure,
                    all(project).stream()
                            .filter(target -> target.criterion != null
                                    && isNamedLike(target.criterion, measure)
                                    && !targets.containsValue(target))
                            .findFirst()
                            .orElse(
                                    measure.kind() == Measure.Kind.ON_TIME
                                                    || (project.criteria().isEmpty()
                                                            && measure.kind() != Measure.Kind.MEAN)
                                            ? NEW
                                            : NONE));
        }
        return targets;
    }

    public String label() {
        return criterion != null ? criterion.heading() : isNew ? "A new criterion" : "Not used";
    }

    /** The figure on this criterion's scale: a share as a percentage or a ratio, and days as hours or weeks. */
    static double value(Criterion criterion, Measure measure, double figure) {
        double factor = 1;
        if (measure.isShare()) {
            factor = takesPercent(criterion, measure) ? 100 : 1;
        } else if (measure.kind() == Measure.Kind.LEAD_DAYS) {
            factor = HOURS.test(criterion.unit()) ? 24 : WEEKS.test(criterion.unit()) ? 1.0 / 7 : 1;
        }
        return measure.rounded(factor * figure).doubleValue();
    }

    /** Nobody is content with 1 % on time, so there the limits say more than the unit. */
    private static boolean takesPercent(Criterion criterion, Measure measure) {
        boolean limitsAreRatios = criterion.preference() == Preference.LARGER
                && criterion.limits(Side.LOWER).get(0) <= 1;
        return !(limitsAreRatios && measure.kind() != Measure.Kind.MEAN)
                && !Objects.equals(new PercentScale(Field.of(criterion)).shiftWithSign(), -2);
    }

    private static boolean isNamedLike(Criterion criterion, Measure measure) {
        String name = Headings.plain(criterion.name());
        return switch (measure.kind()) {
            case ON_TIME -> LogHeadings.ON_TIME.test(name) && criterion.preference() != Preference.SMALLER;
            case FILL_RATE -> LogHeadings.IN_FULL.test(name) && criterion.preference() != Preference.SMALLER;
            case LEAD_DAYS ->
                LogHeadings.LEAD_TIME.test(name)
                        && !Headings.isCost(name)
                        && !Headings.isGrade(name)
                        && !Field.of(criterion).isInPercent();
            case MEAN -> Words.key(criterion.name()).equals(Words.key(measure.name()));
        };
    }
}
