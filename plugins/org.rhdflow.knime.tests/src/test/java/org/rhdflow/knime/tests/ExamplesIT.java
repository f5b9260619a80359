package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples and the stored workflows, as the command line runs them. This needs no KNIME. */
class ExamplesIT {
    @TempDir
    private static Path scratch;

    @BeforeAll
    static void runAll() throws Exception {
        for (String example : Project.examples()) {
            Programs.rhdRun(Project.archive(example), scratch.resolve(example), Examples.runOptions(example));
        }
    }

    @Test
    void aFolderGivesTheSameTablesAsItsArchive() throws Exception {
        Path out = Programs.rhdRun(Project.EXAMPLES.resolve("shock-tube"), scratch.resolve("folder"), List.of());
        assertThat(Folders.files(out, ".csv"))
                .hasSize(7)
                .allSatisfy(table -> assertThat(table)
                        .hasSameBinaryContentAs(scratch.resolve("shock-tube").resolve(table.getFileName())));
    }

    @Test
    void theShockTubeAndItsExactSolutionReachTheStarPressure() throws IOException {
        // Between the fan and the contact, at x = 0.67. An independent exact solver gives p = 1.448 there.
        int cell = 268;
        assertThat(table("shock-tube/3-line-profile.csv").numbers("p").get(cell))
                .isCloseTo(1.448, withinPercentage(1));
        assertThat(table("shock-tube/5-exact-field.csv").numbers("p").get(cell)).isCloseTo(1.448, within(5e-4));
        assertThat(table("shock-tube/4-norms.csv").column("variable")).containsExactly("rho", "u", "v", "p");
        assertThat(scratch.resolve("shock-tube/6-plot-image.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 9})
    void theConvergenceStudyGivesThePapersErrors(int node) throws IOException {
        // Yuan and Tang's l1 errors on 10 to 160 cells, which are the same to four digits for the three alphas.
        double[] published = {2.539e-3, 1.104e-4, 3.390e-6, 1.051e-7, 3.315e-9};
        List<Double> errors = table("convergence/" + node + "-norms.csv")
                .where("variable", "rho")
                .numbers("l1");
        assertThat(errors).hasSize(published.length);
        for (int i = 0; i < published.length; i++) {
            assertThat(errors.get(i)).isCloseTo(published[i], withinPercentage(3));
        }
    }

    @Test
    void theLineCutRunsAlongTheDiagonalOfSymmetry() throws IOException {
        Table profile = table("riemann-2d/4-line-profile.csv");
        assertThat(profile.rows()).hasSize(40);
        for (int i = 0; i < 40; i++) {
            assertThat(profile.numbers("u").get(i))
                    .isCloseTo(profile.numbers("v").get(i), within(1e-10));
        }
        assertThat(scratch.resolve("riemann-2d/quadrant3.pvd")).isNotEmptyFile();
    }

    @Test
    void theSweptParameterReachesTheStatesAndTheNorms() throws IOException {
        List<Double> velocities = List.of(0.0, 0.5, 0.9, 0.99);
        assertThat(table("transverse-sweep/2-case-cases.csv").numbers("v_right"))
                .isEqualTo(velocities);
        assertThat(table("transverse-sweep/5-norms.csv")
                        .where("variable", "rho")
                        .numbers("vt"))
                .isEqualTo(velocities);
    }

    @Test
    void theUsersPulseKeepsItsMassWhileItIsInside() throws IOException {
        double initial = Table.read(Project.EXAMPLES.resolve("own-data/data/initial.csv")).numbers("rho").stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double later = table("own-data/3-integrate-field.csv").where("t", 0.2).numbers("mass").stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        assertThat(later).isCloseTo(initial, withinPercentage(1e-8));
    }

    @Test
    void theJetsTracerHoldsTheMassThatCameThroughTheNozzle() throws IOException {
        Table field = table("jet/2-integrate-field.csv");
        List<Double> radius = field.numbers("x");
        List<Double> mass = field.numbers("mass");
        List<Double> tracer = field.numbers("tracer_jet");
        // The cells are rings, 0.5 by 0.5 in cross section.
        double traced = IntStream.range(0, radius.size())
                .mapToDouble(i -> 2 * Math.PI * radius.get(i) * 0.25 * mass.get(i) * tracer.get(i))
                .sum();
        double massFlux = 0.01 * 0.99 / Math.sqrt(1 - 0.99 * 0.99);
        assertThat(traced).isCloseTo(Math.PI * massFlux * 50, withinPercentage(1));
        assertThat(table("jet/1-case-cases.csv").column("eos")).containsExactly("taub-mathews");
    }

    @Test
    void theBlastWaveStaysCloseBehindALightSignal() throws IOException {
        // Blandford and McKee's shock is at (1 + t)(1 - 1/(8 Gamma^2)), and Gamma^2 = 400/(1 + t)^3.
        Table last = table("blast-wave/3-derive-field.csv").where("t", 1.25);
        List<Double> lorentz = last.numbers("shock_lorentz");
        assertThat(last.numbers("x").get(lorentz.indexOf(Collections.max(lorentz))))
                .isCloseTo(2.25 * (1 - Math.pow(2.25, 3) / 3200), withinPercentage(1));
        assertThat(last.numbers("level")).contains(0.0, 2.0);
    }

    @Test
    void aWorkflowWithEverySettingOfTheFirstReleaseStillRuns() throws Exception {
        Programs.rhdRun(Project.FIXTURES.resolve("every-setting"), scratch.resolve("fixture"), List.of());
        Table profile =
                table("fixture/3-line-profile.csv").where("case", "every").where("t", 0.05);
        assertThat(profile.numbers("p"))
                .hasSize(7)
                .allSatisfy(p -> assertThat(p).isCloseTo(2, within(1e-6)));
    }

    @Test
    void noExampleAsksForALaterKnimeThanTheNodesDo() throws IOException {
        // KNIME refuses a workflow from a later version, even one that differs in the third number.
        assertThat(Folders.files(Project.EXAMPLES, "workflow.knime"))
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(file).content().contains("\"created_by\" type=\"xstring\" value=\"5.8.0\""));
    }

    @Test
    void noWorkflowHoldsAnAbsolutePath() throws IOException {
        for (Path folder : List.of(Project.EXAMPLES, Project.RELEASES, Project.WORKFLOWS)) {
            assertThat(Folders.files(folder, "settings.xml"))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file))
                            .as(file.toString())
                            .doesNotContainPattern("value=\"(/|file:|[A-Za-z]:[\\\\/])"));
        }
    }

    private static Table table(String path) throws IOException {
        return Table.read(scratch.resolve(path));
    }
}
