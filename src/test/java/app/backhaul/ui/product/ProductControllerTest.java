package app.backhaul.ui.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.model.Product;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.ScriptedDialogs;
import app.backhaul.ui.document.Starter;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import org.junit.jupiter.api.Test;

class ProductControllerTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workbench bench = TestBench.of(Cases.load("published"), dialogs);
    private final ProductController product = new ProductController(bench);

    @Test
    void theTemplateAsksForAWeightUntilItHasOne() {
        bench.document().open(Starter.TEMPLATE.load(), null, false);
        assertThat(product.weight()).isEmpty();
        assertThat(product.weightAdvice()).startsWith("Enter the weight");
        product.setWeight("4.5 lb");
        assertThat(product.product().weight()).isEqualTo(4.5);
        assertThat(product.weightAdvice()).isEmpty();
    }

    @Test
    void badEntriesAreRefusedAndChangeNothing() {
        assertThatThrownBy(() -> product.setWeight("-1")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> product.setCurrency("euros")).hasMessageContaining("ISO code");
        assertThatThrownBy(() -> product.renameStep("sa1", " ")).hasMessage("Enter a name.");
        assertThatThrownBy(() -> product.unitCost().set("[Nothing] + 1")).hasMessageContaining("Nothing");
        assertThat(bench.document().undoSteps()).isEmpty();
    }

    @Test
    void aFormulaIsTriedOnTheFirstProviderAndKeptByIds() {
        assertThat(product.unitCost().trial("[Collection cost] + [Product weight]"))
                .isEqualTo("For 3PRLP1: 35");
        product.unitCost().set("[Collection cost] * 2");
        assertThat(bench.project().unitCost()).isEqualTo("collection * 2");
    }

    @Test
    void stepsAreMovedAndDeletedByWhoTheyAre() {
        String added = product.addStep();
        product.moveStepUp(added);
        product.deleteStep("sa1");
        assertThat(product.product().steps()).map(Product.Step::id).containsExactly("root", added, "sa2");
        assertThat(bench.project().providers().get(0).values()).doesNotContainKey("sa1");
    }

    @Test
    void aStepThatAFormulaNamesStays() {
        product.unitCost().set("[Subassembly 1]");
        product.deleteStep("sa1");
        assertThat(dialogs.told).singleElement().asString().contains("used in the formula of Unit cost");
        assertThat(product.product().steps()).hasSize(3);
    }
}
