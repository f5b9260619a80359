package org.rhdflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhdflow.solver.Runs.GAS;
import static org.rhdflow.solver.Runs.PERIODIC;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.CellAverages;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.Flow;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.scheme.Scheme;

/** Orders of convergence on nonlinear flow, at a fixed CFL number. */
class OrderTest {
    private static final List<DoubleUnaryOperator> ALPHAS =
            List.of(tau -> 1.0 / 3, tau -> (1 - 6 * tau) / (3 - 6 * tau), tau -> 1.0 / 3 + tau);

    @Test
    void simpleWaveIsFourthOrderForEachSchemeAndAlpha() {
        for (Scheme scheme : List.of(Scheme.tuned(), Scheme.paper())) {
            for (DoubleUnaryOperator alpha : ALPHAS) {
                double order = order(
                        SmoothFlows.simpleWave(1, 0),
                        n -> Grid.line(0, 1, n),
                        80,
                        PERIODIC,
                        scheme.withAlpha(alpha),
                        0.3);
                assertThat(order).isGreaterThanOrEqualTo(3.9);
            }
        }
    }

    @Test
    void obliqueSimpleWaveIsFourthOrder() {
        double root = Math.sqrt(5);
        Flow wave = SmoothFlows.simpleWave(2 / root, 1 / root);
        assertThat(order(wave, n -> Grid.plane(0, root / 2, n, 0, root, n), 24, PERIODIC, Scheme.tuned(), 0.3))
                .isGreaterThanOrEqualTo(3.8);
    }

    @Test
    void vortexIsFourthOrder() {
        assertThat(order(SmoothFlows::vortex, n -> Grid.plane(-6, 6, n, -6, 6, n), 64, PERIODIC, Scheme.tuned(), 2))
                .isGreaterThanOrEqualTo(3.8);
    }

    @Test
    void inflowThatVariesInTimeKeepsTheOrder() {
        Flow wave = SmoothFlows.simpleWave(1, 0);
        Boundaries inflow = Boundaries.all(Boundary.inflow(wave));
        assertThat(order(wave, n -> Grid.line(0, 1, n), 160, inflow, Scheme.tuned(), 0.3))
                .isGreaterThanOrEqualTo(3.8);
    }

    private static double order(
            Flow flow, IntFunction<Grid> grids, int cells, Boundaries boundaries, Scheme scheme, double t) {
        double coarse = error(flow, grids.apply(cells), boundaries, scheme, t);
        return Math.log(coarse / error(flow, grids.apply(2 * cells), boundaries, scheme, t)) / Math.log(2);
    }

    private static double error(Flow flow, Grid grid, Boundaries boundaries, Scheme scheme, double t) {
        Field result = Runs.run(CellAverages.of(grid, GAS, flow, 0), boundaries, scheme, t);
        return Runs.meanDensityError(result, CellAverages.of(grid, GAS, flow, t));
    }
}
