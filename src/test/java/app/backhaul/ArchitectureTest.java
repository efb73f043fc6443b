package app.backhaul;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.backhaul");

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
        "org.ojalgo..,allocation",
        "picocli..,cli",
        "org.apache.pdfbox..,io.export",
        "com.ezylang..,formula"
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
    void theWindowsPackagesHaveNoCycles() {
        slices().matching("app.backhaul.ui.(*)..").should().beFreeOfCycles().check(CODE);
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
