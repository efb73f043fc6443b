package app.backhaul.ranking;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every provider's standing. Lower scores are better.
 *
 * @param functions one for each criterion, in the project's order
 * @param standings in the project's order
 * @param ranked those that have a rank, best first, and by name within a rank
 */
public record Ranking(List<ClassFunction> functions, List<Standing> standings, List<Standing> ranked) {

    public static final Ranking EMPTY = new Ranking(List.of(), List.of(), List.of());

    public static Ranking of(Project project) {
        List<ClassFunction> functions =
                ClassFunction.of(project.criteria(), project.method().weights());
        Formulas formulas = new Formulas(project);
        Screening screening = new Screening(project, formulas);
        List<Standing> standings = new ArrayList<>();
        for (Provider provider : project.providers()) {
            Figures figures = formulas.evaluate(provider);
            Screening.Verdict verdict = screening.judge(provider, figures);
            double score = verdict.status() == Standing.Status.RANKED ? score(functions, figures) : Double.NaN;
            standings.add(new Standing(
                    standings.size(), provider, figures, verdict.status(), verdict.reason(), score, Double.NaN, 0));
        }
        List<Standing> ranked = rank(standings);
        ranked.forEach(standing -> standings.set(standing.index(), standing));
        return new Ranking(functions, List.copyOf(standings), ranked);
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

    private static List<Standing> rank(List<Standing> standings) {
        List<Standing> byScore = standings.stream()
                .filter(Standing::isRanked)
                .sorted(Comparator.comparingDouble(Standing::score))
                .toList();
        // Summed in order of size, so that the order of the rows cannot change a rounding.
        double total = byScore.stream().mapToDouble(Standing::score).sum();
        List<Standing> ranked = new ArrayList<>();
        int rank = 1;
        for (Standing s : byScore) {
            if (!Tolerance.same(s.score(), byScore.get(rank - 1).score())) {
                rank = ranked.size() + 1;
            }
            double normalized = total == 0 ? 0 : s.score() / total;
            ranked.add(
                    new Standing(s.index(), s.provider(), s.figures(), s.status(), null, s.score(), normalized, rank));
        }
        ranked.sort(Comparator.comparingInt(Standing::rank).thenComparing(Standing::name));
        return List.copyOf(ranked);
    }
}
