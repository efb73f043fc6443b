package app.backhaul.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.Command;
import app.backhaul.formula.FormulaText;
import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.wording.StandingWords;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 1 let such formulas be saved. */
class GarbledFormulaTest {
    @ParameterizedTest
    @ValueSource(strings = {"max(collection, 1 500)", "min(collection rate, 9)", "collection rate +"})
    void theProjectOpensWholeButGivesNoNumberUntilItIsMended(String formula, @TempDir Path folder) {
        Path file = folder.resolve("old.backhaul");
        Project saved = Cases.load("published").withUnitCost(formula);
        ProjectFile.write(saved, file);
        Project opened = ProjectFile.read(file).project();
        assertThat(opened).isEqualTo(saved);
        assertThat(Ranking.of(opened).standings())
                .map(StandingWords::verdict)
                .allMatch(verdict -> verdict.startsWith("Incomplete. The formula of Unit cost must be mended"));
        assertThatThrownBy(() -> FormulaText.read(opened, formula)).hasMessageContaining("missing between two values");
        Command run = Command.run("solve", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("old.backhaul: Formula of Unit cost: one of + - * / is missing");
    }
}
