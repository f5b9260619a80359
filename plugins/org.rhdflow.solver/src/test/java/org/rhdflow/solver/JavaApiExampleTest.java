package org.rhdflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;
import org.rhdflow.solver.scheme.Scheme;

/** The example of docs/java-api.md. */
class JavaApiExampleTest {
    @Test
    void shockTube() {
        GammaLaw gas = new GammaLaw(5.0 / 3);
        Primitive left = new Primitive(10, 0, 0, 40.0 / 3);
        Primitive right = new Primitive(1, 0, 0, 1e-6);
        Grid grid = Grid.line(0, 1, 400);
        Field initial = Field.of(grid, gas, 0, (i, j) -> gas.conserved(grid.x(i) < 0.5 ? left : right));

        Boundaries open = Boundaries.all(Boundary.outflow());
        try (Simulation simulation = new Simulation(initial, open, Scheme.tuned(), 1)) {
            simulation.advanceTo(0.4);
            Primitive computed = simulation.field().primitive(280, 0);
            Primitive exact = new RiemannSolution(gas, left, right).at((grid.x(280) - 0.5) / 0.4);
            assertThat(computed.p()).isCloseTo(exact.p(), withinPercentage(0.5));
        }
    }

    @Test
    void theManualShowsThisCode() throws IOException {
        String manual = Files.readString(Path.of("../../docs/java-api.md"));
        List<String> example =
                manual.split("```(java)?")[1].lines().map(String::strip).toList();
        List<String> source = Files.readAllLines(Path.of("src/test/java/org/rhdflow/solver/JavaApiExampleTest.java"));

        assertThat(source.stream().map(String::strip)).containsSubsequence(example);
    }
}
