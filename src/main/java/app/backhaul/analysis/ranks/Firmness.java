package app.backhaul.analysis.ranks;

import app.backhaul.analysis.Job;
import app.backhaul.arithmetic.Grid;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.model.Ceilings;
import app.backhaul.model.Project;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.ranking.ClassFunction;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The interval in which one limit can move while the leader stays first. */
public record Firmness(Criterion criterion, LimitPosition position, String leader, End low, End high) {

    /** {@code change} says who is first just beyond; it is null where the leader holds as far as the limit can go. */
    public record End(double value, @Nullable Change change) {}

    /** The name of the new leader; null where nobody is acceptable any more. */
    public record Change(@Nullable String leader) {}

    private static final int MOST_LANDMARKS = 40;

    /** The criterion has the limits in force in the ranking's lot, and moves there alone. Empty where nobody is ranked. */
    public static Optional<Firmness> of(
            Project project, Ranking ranking, Criterion criterion, LimitPosition position, Job job) {
        return ranking.ranked().stream()
                .findFirst()
                .map(leader -> new Trial(project, criterion, leader, job).around(position));
    }

    /** Every limit that could change the winner, the nearest first. */
    public static List<Firmness> closest(Project project, Ranking ranking, Job job) {
        if (ranking.ranked().isEmpty()) {
            return List.of();
        }
        List<Supplier<Firmness>> trials = new ArrayList<>();
        for (Criterion criterion : project.criteriaIn(ranking.lot())) {
            if (criterion.preference().isScored()) {
                job.checkRunning();
                Trial trial = new Trial(project, criterion, ranking.ranked().get(0), job);
                criterion.positions().forEach(position -> trials.add(() -> trial.around(position)));
            }
        }
        return job.map(trials, Supplier::get).stream()
                .filter(firmness -> firmness.nearestChange().isPresent())
                .sorted(Comparator.comparingDouble(Firmness::closeness))
                .toList();
    }

    public double now() {
        return criterion.limit(position);
    }

    public Optional<End> nearestChange() {
        return Stream.of(low, high)
                .filter(end -> end.change() != null)
                .min(Comparator.comparingDouble(end -> Math.abs(end.value() - now())));
    }

    /** The smallest move that changes the winner, as a share of the span of the criterion's limits. */
    public double closeness() {
        return nearestChange()
                .map(end -> Math.abs(end.value() - now()) / criterion.span())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Ranks again for other limits on one criterion, without working out any formula twice. */
    private static final class Trial {
        private final Project project;
        private final Criterion criterion;
        private final Job job;
        private final int index;
        private final Standing leader;
        private final List<Standing> contenders;

        Trial(Project project, Criterion criterion, Standing leader, Job job) {
            this.job = job;
            this.project = project;
            this.criterion = criterion;
            this.index = project.criteriaIn(leader.lot()).indexOf(criterion);
            this.leader = leader;
            // Those whom only this criterion rules out can come back in.
            this.contenders = Rankings.of(project.withCriterion(criterion.withRequirement(-Ceilings.MAGNITUDE, null)))
                    .of(leader.lot().id())
                    .ranked();
        }

        Firmness around(LimitPosition position) {
            return new Firmness(criterion, position, leader.name(), end(position, -1), end(position, 1));
        }

        private End end(LimitPosition position, int direction) {
            List<LimitPosition> positions = criterion.positions();
            int neighbour = positions.indexOf(position) + direction;
            Grid grid = GridWalk.gridOf(criterion);
            double now = criterion.limit(position);
            double farthest = neighbour >= 0 && neighbour < positions.size()
                    ? grid.at(grid.next(criterion.limit(positions.get(neighbour)), -direction))
                    : grid.snap(now + direction * criterion.span());
            if (direction * (farthest - now) <= 0) {
                return new End(now, null);
            }
            double[] landmarks = contenders.stream()
                    .limit(MOST_LANDMARKS)
                    .mapToDouble(s -> s.figures().value(index))
                    .toArray();
            return GridWalk.first(grid, now, farthest, landmarks, value -> usurper(position, value) != null)
                    .map(crossing -> new End(crossing.before(), usurper(position, crossing.at())))
                    .orElse(new End(farthest, null));
        }

        private @Nullable Change usurper(LimitPosition position, double value) {
            job.checkRunning();
            Criterion moved = criterion.withLimit(position, value);
            List<ClassFunction> functions = ClassFunction.of(
                    project.withLimitsIn(leader.lot().id(), moved), leader.lot().id());
            ToDoubleFunction<Standing> score = s -> moved.grade(s.figures().value(index)) == Grade.UNACCEPTABLE
                    ? Double.MAX_VALUE
                    : Ranking.score(functions, s.figures());
            double toBeat = score.applyAsDouble(leader);
            Change usurper = toBeat == Double.MAX_VALUE ? new Change(null) : null;
            for (Standing contender : contenders) {
                double own = score.applyAsDouble(contender);
                if (Tolerance.exceeds(toBeat, own)) {
                    toBeat = own;
                    usurper = new Change(contender.name());
                }
            }
            return usurper;
        }
    }
}
