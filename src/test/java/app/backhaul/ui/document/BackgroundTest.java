package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    private final HeldThreads held = new HeldThreads();
    private final Background background = new Background(held.threads());
    private final List<String> answers = new ArrayList<>();

    private void ask(String question, long millis) {
        background.run(
                job -> {
                    held.pass(millis);
                    job.checkRunning();
                    return question;
                },
                answers::add);
    }

    @Test
    void aNewerQuestionStopsTheRunningOneAndReplacesTheWaitingOne() {
        ask("running", 100);
        ask("waiting", 0);
        ask("newest", 100);
        held.runAll();
        assertThat(answers).containsExactly("newest");
        assertThat(background.busy().get()).isFalse();
    }

    @Test
    void aQuickAnswerArrivesAlthoughThereIsANewerQuestion() {
        ask("quick", 5);
        ask("newest", 5);
        held.runAll();
        assertThat(answers).containsExactly("quick", "newest");
    }

    @Test
    void stoppingEndsTheRunningAndTheWaitingQuestion() {
        ask("running", 100);
        ask("waiting", 0);
        background.stop();
        held.runAll();
        assertThat(answers).isEmpty();
        assertThat(background.busy().get()).isFalse();
    }

    @Test
    void onlyAWaitWithoutAnAnswerIsSlow() {
        ask("answered", 0);
        held.runAll();
        held.losePatience();
        assertThat(background.slow().get()).isFalse();
        ask("unanswered", 0);
        held.losePatience();
        assertThat(background.slow().get()).isTrue();
        held.runAll();
        assertThat(background.slow().get()).isFalse();
    }

    @Test
    void badInputGoesToItsHandler() {
        background.<String>run(
                job -> {
                    throw new BadInputException("No such file.");
                },
                answers::add,
                fault -> answers.add(fault.getMessage()));
        held.runAll();
        assertThat(answers).containsExactly("No such file.");
    }

    @Test
    void aBugIsThrownAndTheNextQuestionIsStillAnswered() {
        background.<String>run(
                job -> {
                    throw new IllegalStateException("bug");
                },
                answers::add);
        ask("next", 0);
        assertThatThrownBy(held::runWorkers).hasMessage("bug");
        held.runAll();
        assertThat(answers).containsExactly("next");
    }
}
