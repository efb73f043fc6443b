package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Project;
import app.backhaul.model.Term;
import app.backhaul.model.method.Method;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.results.Benches;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** That the pages of results are wired to their controllers, which have their own tests of what they say. */
class ResultPagesTest extends WindowTest {
    @Test
    void aPlanIsSteeredAndDefended() {
        open(Starter.REALISTIC.load());
        clickOn("#page-plan");
        untilText("#saving", "Saves $");
        drag("#priority-slider .thumb").moveBy(-40, 0).dropBy(-200, 0);
        untilText("#plan-cost", "$298,726");
        shortcut(KeyCode.Z);
        untilText("#plan-cost", "$312,358");

        untilText("#awards .hyperlink", "Would win work at");
        clickOn("$19.46");
        untilText("#share-why", "dearer than its quality is worth");
        untilShown("Apply this price");
        type(KeyCode.ESCAPE);
        until(() -> lookup("#share-why").tryQuery().isEmpty());

        clickOn((Node node) -> "Exclude Kestrel Logistics".equals(node.getAccessibleText()));
        until(() -> Benches.provider(bench, "Kestrel Logistics").excluded());
        untilShown("Rebalance everything");
        clickOn("Rebalance everything");
        untilShown("Move as little as possible");

        clickOn("#page-what_if").clickOn("The price of quality");
        untilText("#split-sentence", "This plan costs");
        untilShown("#quality-chart");
        moveTo("#quality-chart").moveBy(-220, 0).clickOn();
        untilText("#split-sentence", "Adopted");
        assertThat(project().method().priority()).isLessThan(Method.EVEN_PRIORITY);
    }

    @Test
    void theLockButtonLocksAtTheQuantityTypedBesideIt() {
        open(Starter.REALISTIC.load());
        clickOn("#page-plan");
        untilText("#awards .hyperlink", "Would win work at");
        clickOn("$19.46");
        untilShown("Apply this price");
        clickOn("#lock-at").write("500");
        clickOn("#lock-share");
        untilText("#share-why", "You have locked its total at 500.");
        clickOn("#lock-share");
        until(() -> Benches.provider(bench, "Redfern Asset Care").term(Term.LOCKED) == null);
    }

    @Test
    void aTendersCellsAreWorkedByKeyboardAndALotOpensEverywhere() {
        open(Benches.tender());
        clickOn("#page-plan");
        untilShown("no bid");
        interact(() -> lookup("#matrix").query().requestFocus());
        type(KeyCode.RIGHT, 3).type(KeyCode.ENTER);
        untilText("#share-why", "It takes all the returns in North");
        clickOn("#exclude-share");
        untilText("#total-cost", "$13,500");
        type(KeyCode.ESCAPE);

        clickOn("#page-ranking");
        untilText("#leaders-headline", "First place in the 2 lots");
        clickOn("South");
        untilText("#total-cost", "$5,100");
        untilShown("#scores");

        clickOn("Why this rank");
        untilText("#answer", "South: Cedar");
        interact(() -> bench.chooseLot(Optional.of(Benches.NORTH)));
        untilText("#answer", "North: Alder");
    }

    @Test
    void longNamesAsHeadingsLeaveTheTableWithinThePage() {
        open(Benches.tender()
                .withEachProvider(
                        provider -> provider.withName(provider.name() + " Rücknahme und Verwertung".repeat(3))));
        clickOn("#page-ranking");
        clickOn("Why this rank");
        untilText("#answer", "Both have a rank");
        assertTableIsWithinThePage();
        interact(() -> bench.chooseLot(Optional.of(Benches.NORTH)));
        untilText("#answer", "is ahead of");
        assertTableIsWithinThePage();
    }

    private void assertTableIsWithinThePage() {
        TableView<?> table = lookup(".result-table").queryTableView();
        assertThat(onFx(() -> table.getColumns().stream()
                        .mapToDouble(TableColumn::getWidth)
                        .sum()))
                .isBetween(300.0, onFx(table::getWidth));
    }

    @Test
    void everyTabOpensOnEveryKindOfProject() {
        for (Project project : List.of(Project.blank(), Benches.tender(), Cases.load("rules-conflict"))) {
            open(project);
            for (Page page : List.of(Page.RANKING, Page.PLAN, Page.WHAT_IF)) {
                interact(() -> bench.page().set(page));
                List<RadioButton> tabs = onFx(() -> lookup(".tab-bar").query().lookupAll(".tab-button").stream()
                        .map(RadioButton.class::cast)
                        .toList());
                assertThat(tabs.size()).isGreaterThanOrEqualTo(5);
                tabs.forEach(tab -> interact(() -> tab.setSelected(true)));
                interact(() -> ((RadioButton) lookup(".tab-button").query()).setSelected(true));
            }
            assertThat(onFx(() -> lookup("#lot-choice").query().getParent().isVisible()))
                    .isEqualTo(project.isTender());
        }
    }
}
