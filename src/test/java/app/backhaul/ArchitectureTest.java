package app.backhaul;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.backhaul");
    private static final Path SOURCE = Path.of("src/main/java/app/backhaul");
    private static final int MOST_CLASSES = 22;

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        List<String> layers = List.of(
                "text",
                "arithmetic",
                "model",
                "formula",
                "editing",
                "ranking",
                "allocation",
                "analysis",
                "charts",
                "report",
                "io",
                "cli",
                "ui");
        var architecture = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String layer : layers) {
            architecture = architecture.layer(layer).definedBy("app.backhaul." + layer + "..");
        }
        architecture = architecture
                .whereLayer("text")
                .mayNotAccessAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer();
        for (int i = 1; i < layers.size(); i++) {
            architecture = architecture
                    .whereLayer(layers.get(i))
                    .mayOnlyAccessLayers(layers.subList(0, i).toArray(String[]::new));
        }
        architecture.check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx..,ui",
        "org.controlsfx..,ui",
        "org.ojalgo..,allocation.tender.engine",
        "com.google.ortools..,allocation.tender.engine",
        "picocli..,cli",
        "org.apache.pdfbox..,io.export",
        "com.ezylang..,formula",
        "org.apache.poi..,io.table",
        "org.jsoup..,io.table"
    })
    void eachLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("app.backhaul." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void onlyFilesAndCommandsKnowJson() {
        noClasses()
                .that()
                .resideOutsideOfPackages("app.backhaul.io..", "app.backhaul.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tools.jackson..")
                .check(CODE);
    }

    @Test
    void noTwoPackagesUseEachOther() {
        slices().matching("app.backhaul.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyPlanningKnowsTheSolversAndTheyKnowNothingOfEachOther() {
        for (String solver : List.of("app.backhaul.allocation.onelot..", "app.backhaul.allocation.tender..")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(solver, "app.backhaul.allocation.planning..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(solver)
                    .check(CODE);
        }
    }

    /** Without a way to write a number, they can make no sentence about one. */
    @Test
    void factsAreWordedElsewhere() {
        noClasses()
                .that()
                .resideInAnyPackage("app.backhaul.ranking..", "app.backhaul.allocation..", "app.backhaul.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("app.backhaul.text..")
                .check(CODE);
    }

    @Test
    void aControllerKnowsNoControl() {
        noClasses()
                .that()
                .haveNameMatching(".*Controller(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..", "atlantafx..")
                .check(CODE);
    }

    @Test
    void aViewMakesNoEditItself() {
        noClasses()
                .that()
                .areAssignableTo(Node.class)
                .should()
                .accessTargetWhere(
                        target(nameMatching("edit.*")).and(target(owner(nameMatching(".*\\.(Document|Workbench)")))))
                .check(CODE);
    }

    @Test
    void everyPackageSaysWhatItIsForAndIsSmall() throws IOException {
        try (Stream<Path> all = Files.walk(SOURCE)) {
            List<Path> packages = all.filter(Files::isDirectory).toList();
            assertThat(packages.stream().filter(folder -> !Files.exists(folder.resolve("package-info.java"))))
                    .isEmpty();
            assertThat(packages.stream()
                            .filter(folder ->
                                    folder.toFile().list((parent, name) -> name.matches("[A-Z].*\\.java")).length
                                            > MOST_CLASSES))
                    .isEmpty();
        }
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|Inet.*)")
                .check(CODE);
    }
}
