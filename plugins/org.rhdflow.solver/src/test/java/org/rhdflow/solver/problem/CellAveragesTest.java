package org.rhdflow.solver.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellAveragesTest {
    private static final GammaLaw GAS = new GammaLaw(5.0 / 3);

    /** Gas at rest, whose mass is its density. */
    private static Flow density(DoubleBinaryOperator rho) {
        return (x, y, t, state) ->
                Flow.uniform(new Primitive(rho.applyAsDouble(x, y), 0, 0, 1)).stateAt(x, y, t, state);
    }

    @Test
    void uniformFlowIsExact() {
        Primitive state = new Primitive(0.3, 0.7, -0.1, 1e-3);
        Field field = CellAverages.of(Grid.plane(0, 1, 3, 0, 7, 3), GAS, Flow.uniform(state), 0);
        assertEquals(GAS.conserved(state), field.conserved(1, 2));
    }

    @Test
    void smoothFlowConvergesAtSixthOrder() {
        assertTrue(Math.log(smoothError(8) / smoothError(16)) / Math.log(2) > 5.8);
    }

    private static double smoothError(int cells) {
        Grid grid = Grid.plane(0, 1, cells, 0, 1, cells);
        Field field = CellAverages.of(grid, GAS, density((x, y) -> Math.exp(2 * x + y)), 0);
        double h = grid.dx();
        double exact = Math.exp(2 * grid.x(0) + grid.y(0)) * Math.sinh(h) / h * Math.sinh(h / 2) / (h / 2);
        return Math.abs(field.conserved(0, 0).mass() / exact - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.03, 1.0 / 3, 0.5, 0.97})
    void jumpInsideACellIsWeighedByItsShare(double jump) {
        Flow alongX = density((x, y) -> x < jump ? 2 : 1);
        Flow alongY = density((x, y) -> y < jump ? 2 : 1);
        Grid square = Grid.plane(0, 1, 1, 0, 1, 1);
        assertEquals(
                1 + jump,
                CellAverages.of(Grid.line(0, 1, 1), GAS, alongX, 0)
                        .conserved(0, 0)
                        .mass(),
                1e-9);
        assertEquals(
                1 + jump,
                CellAverages.of(square, GAS, alongX, 0).conserved(0, 0).mass(),
                1e-9);
        assertEquals(
                1 + jump,
                CellAverages.of(square, GAS, alongY, 0).conserved(0, 0).mass(),
                1e-9);
    }

    @Test
    void kinkIsResolvedWhereverItLies() {
        for (int k = 1; k < 2000; k++) {
            double kink = k / 2000.0;
            Field field = CellAverages.of(Grid.line(0, 1, 1), GAS, density((x, y) -> 1 + Math.max(0, x - kink)), 0);
            assertEquals(1 + (1 - kink) * (1 - kink) / 2, field.conserved(0, 0).mass(), 2e-6, "kink at " + kink);
        }
    }

    @Test
    void thinLayerIsResolved() {
        Field field = CellAverages.of(Grid.line(0, 1, 1), GAS, density((x, y) -> 1e-4 / Math.pow(x + 1e-4, 2)), 0);
        assertEquals(1 / (1 + 1e-4), field.conserved(0, 0).mass(), 1e-6);
    }

    @Test
    void jumpOnAFaceLeavesBothCellsAlone() {
        Field field = CellAverages.of(Grid.line(0, 1, 10), GAS, density((x, y) -> x <= 0.3 ? 1e8 : 1), 0);
        assertEquals(1e8, field.conserved(2, 0).mass());
        assertEquals(1, field.conserved(3, 0).mass());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 0.577, 1})
    void obliqueJumpIsWeighedByItsArea(double slope) {
        Field field =
                CellAverages.of(Grid.plane(0, 1, 1, 0, 1, 1), GAS, density((x, y) -> y < slope * (x - 0.1) ? 2 : 1), 0);
        assertEquals(1 + slope * 0.81 / 2, field.conserved(0, 0).mass(), 1e-3);
    }

    @Test
    void discHasItsAreaAndItsSymmetries() {
        int n = 16;
        Grid grid = Grid.plane(-1, 1, n, -1, 1, n);
        Field field = CellAverages.of(grid, GAS, density((x, y) -> x * x + y * y < 0.49 ? 2 : 1), 0);
        double area = 0;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                area += (field.conserved(i, j).mass() - 1) * grid.dx() * grid.dy();
                assertEquals(field.conserved(i, j), field.conserved(j, i));
                assertEquals(field.conserved(i, j), field.conserved(n - 1 - i, j));
            }
        }
        assertEquals(Math.PI * 0.49, area, 1e-4);
    }

    @Test
    void noiseTakesABoundedNumberOfSamples() {
        Random random = new Random(1);
        AtomicInteger samples = new AtomicInteger();
        Flow noise = density((x, y) -> {
            samples.incrementAndGet();
            return 1 + random.nextDouble();
        });
        assertEquals(
                1.5,
                CellAverages.of(Grid.plane(0, 1, 1, 0, 1, 1), GAS, noise, 0)
                        .conserved(0, 0)
                        .mass(),
                0.05);
        assertTrue(samples.get() < 5000, samples::toString);
    }

    @Test
    void badStateIsRefusedWithItsPlace() {
        Flow flow = density((x, y) -> 0.5 - x);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> CellAverages.of(Grid.line(0, 1, 4), GAS, flow, 0))
                .getMessage();
        assertTrue(message.contains("x = 0.625") && message.contains("rho is -0.125"), message);
    }
}
