package app.backhaul.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.backhaul.Cases;
import app.backhaul.editing.Deletion;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.BadInputException;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final Project EXAMPLE = Cases.load("published");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3|7",
                "(1 + 2) * 3|9",
                "10 - 4 - 3|3",
                "12 / 4 / 3|1",
                "-collection + +1|-24",
                "2 * -3|-6",
                "2 - -3|5",
                "1.5e2 + .5|150.5",
                "min(root, sa1, 9)|3",
                "MAX(root, weight) - 1|9",
                "stepTotal * rate|2",
                "time|10",
                "min(1, max(2, -3)) * 4|4",
                "(1 + 1) - 1|1"
            })
    void worksOut(String formula, double value) {
        assertThat(new Formulas(EXAMPLE.withUnitCost(formula))
                        .evaluate(EXAMPLE.providers().get(0))
                        .unitCost())
                .isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "colection|unknown name",
                "Collection|unknown name",
                "PI|unknown name",
                "sqrt(4)|cannot be called",
                "2 ^ 3|cannot be used",
                "(1 + 2|brackets",
                "1 + 2)|brackets",
                "1 +|missing",
                "1 2|missing",
                "2 rate|missing",
                "min()|formula",
                "0x1F|formula",
                "1,5|formula",
                "()|formula",
                "*|missing",
                "1..2|formula"
            })
    void refuses(String formula, String cause) {
        assertThatThrownBy(() -> new Formulas(EXAMPLE.withUnitCost(formula)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("Formula of Unit cost")
                .satisfies(e -> assertThat(e.getMessage()).containsIgnoringCase(cause));
    }

    @Test
    void anyTextIsEitherAFormulaOrRefusedInWords() {
        Random random = new Random(21);
        String[] pieces = {"1", "2.5", "rate", "min", "max", "(", ")", ",", "+", "-", "*", "/", " ", ".", "e", "_"};
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(1 + random.nextInt(7), 0, pieces.length)
                    .mapToObj(n -> pieces[n])
                    .collect(Collectors.joining());
            try {
                new Formulas(EXAMPLE.withUnitCost(text))
                        .evaluate(EXAMPLE.providers().get(0));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 4999);
    }

    @Test
    void namesTheCycleAndTheLimitOnLength() {
        Project cyclic = EXAMPLE.withCriterion(EXAMPLE.criteria().get(1).withFormula("rate"))
                .withCriterion(EXAMPLE.criteria().get(2).withFormula("time"));
        assertThatThrownBy(() -> new Formulas(cyclic))
                .hasMessageContaining("Disassembly time needs Disassembly cost needs Disassembly time");
        assertThatThrownBy(() -> new Formulas(EXAMPLE.withUnitCost("1+".repeat(500) + "1")))
                .hasMessageContaining("the limit is 1,000");
        assertThat(new Formulas(EXAMPLE.withUnitCost("1+".repeat(499) + "1"))
                        .evaluate(Provider.named("A"))
                        .unitCost())
                .isEqualTo(500);
        assertThat(new Formulas(EXAMPLE.withUnitCost("-".repeat(999) + "1"))
                        .evaluate(Provider.named("A"))
                        .unitCost())
                .isEqualTo(-1);
    }

    @Test
    void showsNamesAndKeepsIds() {
        Project renamed = EXAMPLE.withCriterion(EXAMPLE.criteria().get(0).withName("Pick-up, [net]"));
        String shown = FormulaText.show(renamed, "min(collection, 2.5) * weight");
        assertThat(shown).isEqualTo("min([Pick-up, (net)], 2.5) * [Product weight]");
        assertThat(FormulaText.read(renamed, shown)).isEqualTo("min(collection, 2.5) * weight");
    }

    @Test
    void namesCanBeTypedWithoutBrackets() {
        assertThat(FormulaText.read(EXAMPLE, "=collection cost * 110% + On-time delivery - rate"))
                .isEqualTo("collection * 1.10 + onTime - rate");
    }

    @Test
    void followsAGermanLocale() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try {
            assertThat(FormulaText.show(EXAMPLE, "min(root, 2.5)")).isEqualTo("min([Root]; 2,5)");
            assertThat(FormulaText.read(EXAMPLE, "=min([root]; 2,5)")).isEqualTo("min(root, 2.5)");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        }
    }

    @Test
    void deletingSomethingInUseSaysWhatUsesIt() {
        assertThatThrownBy(() -> Deletion.ofValue(EXAMPLE, "rate", "Disassembly cost"))
                .hasMessageContaining("used in the formula of Unit cost");
        assertThat(Deletion.ofValue(EXAMPLE, "sa2", "Subassembly 2")
                        .providers()
                        .get(0)
                        .values())
                .doesNotContainKey("sa2");
    }
}
