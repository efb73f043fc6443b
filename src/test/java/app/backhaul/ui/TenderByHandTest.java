package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.results.Benches;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TenderByHandTest extends WindowTest {
    @Test
    void fromAProjectToASavedAndReopenedTender() {
        open(Project.blank()
                .withMethod(Project.blank().method().withPriority(0))
                .withCriteria(List.of(Criterion.unscored("price", "Price", "")
                        .withPreference(Preference.SMALLER, Limits.of(10, 13, 18, 25, 30), null)))
                .withUnitCost("price")
                .withReturns(600)
                .withProviders(List.of(
                        Provider.named("Alder").withValue("price", 10.0).withTerm(Term.CAPACITY, 700.0),
                        Provider.named("Birch").withValue("price", 14.0))));
        assertThat(onFx(() -> lookup("#page-lots").query().isVisible())).isFalse();

        clickOn("#page-product").clickOn("#add-lot");
        untilShown("#lots-summary");
        write("South", 0).type(KeyCode.TAB).write("400", 0).type(KeyCode.ENTER);
        untilShown("Enter the quotes for South");
        clickOn("Enter the quotes for South");
        untilShown("#figure-choice");
        setClipboard("12\r\n13\r\n");
        shortcut(KeyCode.V);
        // Alder has the first lot's 600 at 10 and 100 of the South at 12; Birch has the other 300 at 13.
        untilCost(11_100);

        type(KeyCode.DOWN).clickOn("#price-breaks");
        untilText("#price-outcome", "300 returns for $3,900");
        clickOn("New price break…")
                .write("400", 0)
                .type(KeyCode.TAB)
                .write("11", 0)
                .type(KeyCode.ENTER);
        untilText("#price-outcome", "400 returns for $4,400");
        clickOn("Close");

        clickOn("#page-criteria");
        interact(() -> bench.chooseLot(Optional.of("lot2")));
        enter("#limit-upper-0", "12");
        untilText("#limit-scope", "This lot has limits of its own.");
        Project made = project();

        Path file = folder.resolve("Tender.backhaul");
        chosenFiles.addAll(List.of(file, file));
        shortcut(KeyCode.S);
        until(() -> stage.getTitle().equals("Tender.backhaul – Backhaul"));
        open(Project.blank());
        shortcut(KeyCode.O);
        untilCost(10_400);
        assertThat(project()).isEqualTo(made);
    }

    @Test
    void thePagesShortcutsCountDownTheSidebar() {
        open(Benches.tender());
        assertThat(pagesByDigit(8)).containsExactly(Page.values());
        open(Cases.load("published"));
        assertThat(pagesByDigit(6))
                .containsExactly(Page.PRODUCT, Page.CRITERIA, Page.PROVIDERS, Page.RANKING, Page.PLAN, Page.WHAT_IF);
    }

    private List<Page> pagesByDigit(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(digit -> {
                    shortcut(KeyCode.getKeyCode(String.valueOf(digit)));
                    return onFx(() -> bench.page().get());
                })
                .toList();
    }
}
