package app.backhaul.ui.ranking;

import app.backhaul.analysis.Job;
import app.backhaul.report.Section;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.answers.ProviderChoice;
import app.backhaul.ui.controls.Choice;
import app.backhaul.ui.controls.Tabs;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.LotChoice;
import app.backhaul.ui.results.PlanWatch;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The ranking, and the questions that a boss or a losing provider will ask about it. */
public final class RankingPage extends VBox {
    private final Workbench bench;
    private final PlanWatch watch;
    private final RankingController controller;

    public RankingPage(Workbench bench) {
        this.bench = bench;
        watch = new PlanWatch(bench);
        controller = new RankingController(bench, watch);
        getChildren()
                .add(LotChoice.beside(
                        new Tabs()
                                .add("Scores", this::scores)
                                .add("Why this rank", this::duel)
                                .add("What it would take", this::whatItTakes)
                                .add("How firm it is", () -> answer("How firm it is", controller::firmness))
                                .add("Show the maths", this::maths),
                        bench));
    }

    private Node scores() {
        ScoresView scores = new ScoresView(bench, controller);
        LeadersView leaders = new LeadersView(bench, controller);
        StackPane either = new StackPane();
        Widgets.watch(
                either,
                () -> {
                    List<Node> content = List.of(controller.isOverview() ? leaders : scores);
                    if (!either.getChildren().equals(content)) {
                        either.getChildren().setAll(content);
                    }
                },
                bench.results().ranked(),
                bench.chosenLot());
        return either;
    }

    private Node duel() {
        ProviderChoice first = new ProviderChoice("duel-first", "Compare", 0);
        ProviderChoice second = new ProviderChoice("duel-second", "with", 1);
        return answer(
                        "Why this rank",
                        () -> controller.duel(
                                first.among(controller.candidates(true)), second.among(controller.candidates(true))),
                        first,
                        second)
                .following(first.picked(), second.picked());
    }

    private Node whatItTakes() {
        ProviderChoice provider = new ProviderChoice("takes-provider", "Provider", 1);
        return answer(
                        "What it would take",
                        () -> controller.whatItTakes(provider.among(controller.candidates(false))),
                        provider)
                .following(provider.picked());
    }

    private Node maths() {
        ObjectProperty<RankingController.Maths> part = new SimpleObjectProperty<>(RankingController.Maths.WEIGHTS);
        Choice<RankingController.Maths> parts = Widgets.named(
                "maths-part",
                new Choice<>(List.of(RankingController.Maths.values()), RankingController.Maths::label, part::set));
        parts.display(part.get());
        ProviderChoice provider = new ProviderChoice("maths-provider", "of", 0);
        return answer(
                        "The maths",
                        () -> {
                            Widgets.show(provider, part.get() == RankingController.Maths.DEVIATIONS);
                            return controller.maths(part.get(), provider.among(controller.candidates(true)));
                        },
                        parts,
                        provider)
                .following(watch.shown(), part, provider.picked());
    }

    private AnswerView answer(String title, Supplier<Function<Job, Section>> question, Node... choices) {
        return new AnswerView(bench, title, question, choices)
                .following(bench.results().ranked(), bench.chosenLot());
    }
}
