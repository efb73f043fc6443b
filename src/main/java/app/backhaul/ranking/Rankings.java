package app.backhaul.ranking;

import app.backhaul.arithmetic.Tolerance;
import app.backhaul.formula.Figures;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.criteria.Criterion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A ranking for each of a project's lots, in their order. Scores are normalized over all of them. */
public record Rankings(List<Ranking> lots) {
    public static final Rankings EMPTY = new Rankings(List.of(Ranking.EMPTY));

    public static Rankings of(Project project) {
        Formulas formulas = new Formulas(project);
        Screening screening = new Screening(project, formulas);
        Function<Lot, List<ClassFunction>> functions = ClassFunction.byLot(project);
        List<Ranking> scored = project.lots().stream()
                .map(lot -> scored(project, lot, functions.apply(lot), formulas, screening))
                .toList();
        // Summed in order of size, so that the order of the rows cannot change a rounding.
        double total = scored.stream()
                .flatMap(lot -> lot.standings().stream())
                .filter(Standing::isRanked)
                .mapToDouble(Standing::score)
                .sorted()
                .sum();
        return new Rankings(scored.stream().map(lot -> ranked(lot, total)).toList());
    }

    /** All of a project without lots. */
    public Ranking first() {
        return lots.get(0);
    }

    /** The first, where there is no such lot. */
    public Ranking of(String lot) {
        return lots.stream()
                .filter(ranking -> ranking.lot().id().equals(lot))
                .findFirst()
                .orElse(first());
    }

    /** Lot by lot, in the project's order. */
    public Stream<Standing> standings() {
        return lots.stream().flatMap(ranking -> ranking.standings().stream());
    }

    /** Lot by lot, best first. */
    public Stream<Standing> ranked() {
        return lots.stream().flatMap(ranking -> ranking.ranked().stream());
    }

    public boolean anyRanked() {
        return lots.stream().anyMatch(ranking -> !ranking.ranked().isEmpty());
    }

    private static Ranking scored(
            Project project, Lot lot, List<ClassFunction> functions, Formulas formulas, Screening screening) {
        List<Criterion> inForce = project.criteriaIn(lot);
        List<Standing> standings = new ArrayList<>();
        for (Provider provider : project.providers()) {
            Quote quote = provider.quote(lot.id());
            if (quote != null) {
                Figures figures = formulas.evaluate(provider, lot);
                List<Flaw> flaws = screening.flaws(inForce, provider, quote, figures);
                double score = flaws.isEmpty() ? Ranking.score(functions, figures) : Double.NaN;
                standings.add(new Standing(provider, lot, figures, flaws, score, Double.NaN, 0));
            }
        }
        return new Ranking(lot, functions, standings, List.of());
    }

    private static Ranking ranked(Ranking scored, double total) {
        List<Standing> standings = new ArrayList<>(scored.standings());
        List<Integer> byScore = IntStream.range(0, standings.size())
                .filter(i -> standings.get(i).isRanked())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> standings.get(i).score()))
                .toList();
        List<Standing> ranked = new ArrayList<>();
        int rank = 1;
        for (int place : byScore) {
            Standing s = standings.get(place);
            if (!Tolerance.same(s.score(), standings.get(byScore.get(rank - 1)).score())) {
                rank = ranked.size() + 1;
            }
            double normalized = total == 0 ? 0 : s.score() / total;
            standings.set(
                    place, new Standing(s.provider(), s.lot(), s.figures(), s.flaws(), s.score(), normalized, rank));
            ranked.add(standings.get(place));
        }
        ranked.sort(Comparator.comparingInt(Standing::rank).thenComparing(Standing::name));
        return new Ranking(scored.lot(), scored.functions(), List.copyOf(standings), List.copyOf(ranked));
    }
}
