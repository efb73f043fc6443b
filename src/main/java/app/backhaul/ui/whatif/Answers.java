package app.backhaul.ui.whatif;

import app.backhaul.analysis.Job;
import app.backhaul.report.Section;
import app.backhaul.ui.answers.AnswerView;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.PlanWatch;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;

/** Puts a what-if question on the page. */
final class Answers {
    private Answers() {}

    /** It is asked again once the plan has settled. The old answer fades in between, and goes if there is no plan to go by. */
    static AnswerView following(
            Workbench bench,
            PlanWatch watch,
            String title,
            Supplier<Function<Job, Section>> question,
            Node... choices) {
        AnswerView answer = new AnswerView(bench, title, question, choices);
        Runnable ask = () -> {
            if (watch.settled().get().isPresent() || !watch.shown().get().isSearched()) {
                answer.ask();
            }
        };
        Widgets.watch(
                answer, ask, watch.settled(), bench.chosenLot(), watch.shown().map(PlanWatch.Shown::isSearched));
        Widgets.watch(
                answer,
                () -> answer.setOpacity(
                        watch.shown().get().state() == PlanWatch.State.CURRENT
                                        || !watch.shown().get().isSearched()
                                ? 1
                                : 0.45),
                watch.shown());
        // An answer that is first opened while the plan is being searched for says so.
        answer.sceneProperty().addListener((property, old, scene) -> {
            if (scene != null && watch.settled().get().isEmpty()) {
                answer.ask();
            }
        });
        return answer;
    }
}
