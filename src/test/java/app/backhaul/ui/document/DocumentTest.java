package app.backhaul.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.text.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private final Document document = new Document();

    @Test
    void aLotCannotGoWhileAProviderQuotesForIt() {
        Project tender = Project.blank()
                .withLots(List.of(Lot.of("n", "North", 5), Lot.of("s", "South", 7)))
                .withProviders(List.of(Provider.named("A").withQuote("s", Quote.EMPTY)));
        document.open(tender, null, false);
        assertThatThrownBy(() -> document.edit(
                        "Delete lot", project -> project.withLots(project.lots().subList(0, 1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no lot has that id");
        assertThat(document.project()).isSameAs(tender);
        assertThat(document.undoSteps()).isEmpty();
    }

    @Test
    void theHistorySharesTheProvidersThatAnEditLeftAsTheyWere() {
        Project before = Cases.load("published");
        document.open(before, null, false);
        document.edit(
                "Import",
                project -> project.withEachProvider(p -> p.withValues(new HashMap<>(p.values()))
                        .withExcluded(p.name().equals("3PRLP2"))));
        assertThat(document.project().providers().get(0))
                .isSameAs(before.providers().get(0));
        assertThat(document.project().providers()).map(Provider::excluded).containsExactly(false, true, false);
    }

    @Test
    void aGestureIsOneStepAndNoneIfItEndsWhereItBegan() {
        document.beginGesture();
        LongStream.of(5, 9).forEach(returns -> document.edit("Drag", project -> project.withReturns(returns)));
        document.endGesture();
        document.beginGesture();
        LongStream.of(3, 9).forEach(returns -> document.edit("Drag", project -> project.withReturns(returns)));
        document.endGesture();
        assertThat(document.undoSteps()).hasSize(1);
        document.undo();
        assertThat(document.project().returns()).isZero();
        assertThat(document.unsaved().get()).isFalse();
    }
}
