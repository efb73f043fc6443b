package app.backhaul.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.backhaul.Command;
import app.backhaul.MadeUpTenders;
import app.backhaul.TenderCasesTest;
import app.backhaul.allocation.BruteForce;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.model.method.Adjustment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other solvers, on the exported model of a tender. */
class TenderModelTest {
    @TempDir
    Path folder;

    static Stream<Project> tenders() {
        return Stream.concat(
                Stream.of(
                                "small",
                                "small-breaks",
                                "small-credits",
                                "small-everything",
                                "small-needs-stretch",
                                "small-one-lot-breaks",
                                "small-rules")
                        .map(TenderCasesTest::load),
                LongStream.range(0, 60)
                        .mapToObj(MadeUpTenders::tiny)
                        .map(tiny -> tiny.withMethod(tiny.method().withAdjustment(Adjustment.REBALANCE)))
                        .filter(tiny -> new BruteForce(tiny).best().isPresent()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tenders")
    void cbcReachesOurOptimum(Project project) {
        assumeTrue(Command.isInstalled("cbc"), "CBC is not installed");
        Evaluation evaluation = Evaluation.of(project);
        String out = Command.external("cbc", written(ModelText.lp(evaluation)), "-increment", "1e-9", "solve")
                .out();
        Matcher objective = Pattern.compile("Objective value: +(\\S+)").matcher(out);
        assertThat(objective.find()).as(out).isTrue();
        assertThat(Double.parseDouble(objective.group(1)))
                .isCloseTo(evaluation.plan().satisfaction(), within(1e-6));
    }

    @Test
    void bothLanguagesHoldTheSameRows() {
        Evaluation evaluation = Evaluation.of(TenderCasesTest.load("small-everything"));
        String lp = ModelText.lp(evaluation);
        String lingo = ModelText.lingo(evaluation);
        String rows = lingo.substring(lingo.indexOf('['), lingo.indexOf("@BND"))
                .replaceAll("\\[(\\w+)]", "$1:")
                .replaceAll("[*;]", "");
        assertThat(lp)
                .containsIgnoringWhitespaces("Subject To " + rows + " Bounds")
                .contains("x1_2 is the quantity for Provider 1 in Lot 2");
        assertThat(lingo)
                .contains("[returns_1] x1_1 + x2_1 + x4_1 = 1620;", "@GIN(x1_1);", "@BIN(b1_1_0);", "@BIN(r4_2);");
    }

    private Path written(String text) {
        try {
            return Files.writeString(folder.resolve("model.lp"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
