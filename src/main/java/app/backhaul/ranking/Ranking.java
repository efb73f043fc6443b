package app.backhaul.ranking;

import app.backhaul.formula.Figures;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.criteria.Criterion;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The standing of every quote for one lot. Lower scores are better.
 *
 * @param functions one for each criterion, in the project's order
 * @param standings in the project's order
 * @param ranked those that have a rank, best first, and by name within a rank
 */
public record Ranking(Lot lot, List<ClassFunction> functions, List<Standing> standings, List<Standing> ranked) {

    public static final Ranking EMPTY = new Ranking(Lot.sole(0), List.of(), List.of(), List.of());

    /** That of the first lot, which is all of a project without lots. */
    public static Ranking of(Project project) {
        return Rankings.of(project).first();
    }

    public Optional<Standing> standing(ProviderId provider) {
        return standings.stream()
                .filter(standing -> standing.provider().id().equals(provider))
                .findFirst();
    }

    /** With the limits that are in force in the lot. */
    public Criterion criterion(int index) {
        return functions.get(index).criterion();
    }

    /** What the criterion at this index adds to a provider's score. */
    public double contribution(Standing standing, int criterion) {
        return functions.get(criterion).at(standing.figures().value(criterion));
    }

    /** The ranked providers, then the others. */
    public List<Standing> inOrder() {
        return Stream.concat(ranked.stream(), standings.stream().filter(standing -> !standing.isRanked()))
                .toList();
    }

    /** Every provider's value of the criterion at this index; NaN where it has none. */
    public double[] values(int criterion) {
        return standings.stream()
                .mapToDouble(standing -> standing.figures().value(criterion))
                .toArray();
    }

    /** The indices of the criteria that add to the score. */
    public List<Integer> scored() {
        return IntStream.range(0, functions.size())
                .filter(c -> functions.get(c).criterion().preference().isScored())
                .boxed()
                .toList();
    }

    /** The score that these figures have under these functions. */
    public static double score(List<ClassFunction> functions, Figures figures) {
        double score = 0;
        for (int i = 0; i < functions.size(); i++) {
            score += functions.get(i).at(figures.value(i));
        }
        return score;
    }
}
