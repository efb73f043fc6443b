package app.backhaul.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.model.Rules;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.Benches;
import java.util.List;
import org.junit.jupiter.api.Test;

class RulesControllerTest {
    @Test
    void aLotsRuleHoldsInThatLotAndTheProjectsOverAll() {
        Workbench bench = TestBench.of(Benches.tender());
        RulesController rules = new RulesController(bench);
        rules.put(0, 1, List.of(List.of("50")));
        // Alder has half of the North at 10, Birch the rest at 14, and Alder the South at 12.
        assertThat(Benches.cost(bench)).isEqualTo("$12,000");
        assertThat(rules.text(0, 1)).isEqualTo("50");
        rules.enter(Rule.FEWEST_PROVIDERS, "3");
        assertThat(bench.evaluation().winners()).hasSize(3);
        assertThat(bench.project().lots().get(1).rules()).isEqualTo(Rules.NONE);
    }

    @Test
    void aSimpleProjectHasNoSheetOfLots() {
        assertThat(new RulesController(Benches.laptops()).showsLots()).isFalse();
    }

    @Test
    void roundingIsSetAndLifted() {
        Workbench bench = TestBench.of(Cases.load("published"));
        MethodController method = new MethodController(bench);
        method.enterDecimals("");
        assertThat(method.method().scoreDecimals()).isNull();
        method.enterDecimals("2");
        assertThat(Benches.cost(bench)).isEqualTo("$72,184");
    }
}
