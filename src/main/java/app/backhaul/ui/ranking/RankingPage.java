package app.backhaul.ui.ranking;

import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.analysis.ranks.Firmness;
import app.backhaul.analysis.ranks.WhatItTakes;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.MathsSections;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.answers.ProviderChoice;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.LiveResults;
import app.backhaul.ui.document.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The ranking, and the questions that a boss or a losing provider will ask about it. */
public final class RankingPage extends VBox {
    private final Workbench bench;

    public RankingPage(Workbench bench) {
        this.bench = bench;
        getChildren()
                .add(new Tabs()
                        .add("Scores", () -> new ScoresView(bench))
                        .add("Why this rank", this::duel)
                        .add("What it would take", this::whatItTakes)
                        .add("How firm it is", this::firmness)
                        .add("Show the maths", this::maths));
    }

    private Node duel() {
        ProviderChoice first = new ProviderChoice("duel-first", "Compare", 0);
        ProviderChoice second = new ProviderChoice("duel-second", "with", 1);
        return new AnswerView(
                        bench,
                        "Why this rank",
                        () -> {
                            Ranking ranking = ranked().ranking();
                            Optional<Standing> a = first.among(ranking.ranked());
                            Optional<Standing> b = second.among(ranking.ranked());
                            return job -> a.equals(b)
                                    ? Section.note("", "Choose two different providers that have a rank.")
                                    : RankingSections.duel(new Duel(ranking, a.orElseThrow(), b.orElseThrow()));
                        },
                        first,
                        second)
                .following(bench.results().ranked(), first.picked(), second.picked());
    }

    private Node whatItTakes() {
        ProviderChoice provider = new ProviderChoice("takes-provider", "Provider", 1);
        return new AnswerView(
                        bench,
                        "What it would take",
                        () -> {
                            LiveResults.Ranked ranked = ranked();
                            Optional<Standing> standing =
                                    provider.among(ranked.ranking().inOrder());
                            return job -> standing.map(s -> RankingSections.whatItTakes(
                                            WhatItTakes.of(ranked.project(), ranked.ranking(), s)))
                                    .orElse(Section.note("", "Add providers first."));
                        },
                        provider)
                .following(bench.results().ranked(), provider.picked());
    }

    private Node firmness() {
        return new AnswerView(bench, "How firm it is", () -> {
                    LiveResults.Ranked ranked = ranked();
                    return job -> RankingSections.firmness(
                            ranked.ranking(), Firmness.closest(ranked.project(), ranked.ranking(), job));
                })
                .following(bench.results().ranked());
    }

    private Node maths() {
        StringProperty part = new SimpleStringProperty("Weights");
        Choice<String> parts = Widgets.named(
                "maths-part",
                new Choice<>(List.of("Weights", "Deviations", "Scores", "Goals"), name -> name, part::set));
        parts.display(part.get());
        ProviderChoice provider = new ProviderChoice("maths-provider", "of", 0);
        return new AnswerView(
                        bench,
                        "The maths",
                        () -> {
                            Evaluation evaluation = bench.evaluation();
                            Ranking ranking = evaluation.ranking();
                            Optional<Standing> standing = provider.among(ranking.ranked());
                            String wanted = part.get();
                            Widgets.show(provider, wanted.equals("Deviations"));
                            return job -> switch (wanted) {
                                case "Weights" -> MathsSections.weights(evaluation.project(), ranking);
                                case "Deviations" ->
                                    standing.map(s -> MathsSections.deviations(ranking, s))
                                            .orElse(Section.note("", RankingSections.headline(ranking)));
                                case "Scores" -> MathsSections.scores(ranking);
                                default -> MathsSections.goals(evaluation);
                            };
                        },
                        parts,
                        provider)
                .following(bench.results().evaluation(), part, provider.picked());
    }

    private LiveResults.Ranked ranked() {
        return bench.results().ranked().get();
    }
}
