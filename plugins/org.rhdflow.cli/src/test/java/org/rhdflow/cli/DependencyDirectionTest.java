package org.rhdflow.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
import org.junit.jupiter.api.Test;

/** Dependencies point one way: knime and cli use the pipeline, and the pipeline uses the solver. */
class DependencyDirectionTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rhdflow");

    private static final String[] SOLVER_API = {
        "org.rhdflow.solver", "org.rhdflow.solver.problem", "org.rhdflow.solver.scheme"
    };

    @Test
    void theSolverKnowsNoTablesFilesOrKnime() {
        noClasses()
                .that()
                .resideInAPackage("org.rhdflow.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.rhdflow.pipeline..", "org.rhdflow.cli..", "org.knime..", "java.nio.file..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void thePipelineKnowsNeitherFrontEnd() {
        noClasses()
                .that()
                .resideInAPackage("org.rhdflow.pipeline..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.rhdflow.cli..", "org.rhdflow.knime..", "org.knime..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheSolversExportedPackagesAreUsedOutsideIt() {
        classes()
                .that()
                .resideInAPackage("org.rhdflow.solver..")
                .and()
                .resideOutsideOfPackages(SOLVER_API)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("org.rhdflow.solver..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineReachesTheSolverThroughThePipelineAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.rhdflow.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.rhdflow.solver..", "org.rhdflow.knime..", "org.knime..")
                .check(PRODUCT);
    }

    /** By their source, since the nodes are built after this module and need KNIME to load. */
    @Test
    void theNodesReachTheSolverThroughThePipelineAlone() throws IOException {
        List<Path> sources;
        try (Stream<Path> tree = Files.walk(Checkout.ROOT.resolve("plugins/org.rhdflow.knime/src"))) {
            sources = tree.filter(file -> file.toString().endsWith(".java")).toList();
        }
        assertThat(sources)
                .isNotEmpty()
                .allSatisfy(
                        source -> assertThat(source).content().doesNotContain("org.rhdflow.solver", "org.rhdflow.cli"));
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.rhdflow.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
