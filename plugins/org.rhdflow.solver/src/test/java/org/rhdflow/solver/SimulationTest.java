package org.rhdflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rhdflow.solver.Runs.GAS;
import static org.rhdflow.solver.Runs.OUTFLOW;
import static org.rhdflow.solver.Runs.PERIODIC;
import static org.rhdflow.solver.Runs.SCHEMES;
import static org.rhdflow.solver.Runs.cells;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.Flow;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;
import org.rhdflow.solver.scheme.Scheme;

class SimulationTest {
    private static final Primitive[] STATES = {
        new Primitive(1, -0.99, 0, 1e-3),
        new Primitive(0.1, 0.9, 0.3, 1e3),
        new Primitive(5, 0, 0.999, 1e-6),
        new Primitive(1, 0.5, -0.5, 1)
    };

    /** Wider and taller than a tile. */
    private static final Field QUADRANTS = Runs.pieces(Grid.plane(0, 5, 211, 0, 1, 43), GAS, STATES);

    private static final Field SMALL = Runs.pieces(Grid.plane(0, 1, 21, 0, 1, 13), GAS, STATES);

    @Test
    void vectorAndPlainKernelsGiveTheSameBits() {

        for (Scheme scheme : SCHEMES) {
            assertThat(afterSteps(SMALL, scheme, 1, KernelPath.VECTOR, 8))
                    .isEqualTo(afterSteps(SMALL, scheme, 1, KernelPath.PLAIN, 8));
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Field longLine = Runs.pieces(Grid.line(0, 1, 9001), GAS, STATES);
        for (Scheme scheme : List.of(Scheme.tuned(), Scheme.paper())) {
            for (Field initial : List.of(QUADRANTS, longLine)) {
                assertThat(afterSteps(initial, scheme, 3, KernelPath.VECTOR, 8))
                        .isEqualTo(afterSteps(initial, scheme, 1, KernelPath.VECTOR, 8));
            }
        }
    }

    @Test
    void aRestartContinuesBitForBit() {
        for (Scheme scheme : SCHEMES) {
            try (Simulation simulation = new Simulation(SMALL, OUTFLOW, scheme, 1)) {
                simulation.advanceTo(0.1);
                Field halfway = simulation.field();
                simulation.advanceTo(0.2);

                assertThat(halfway.time()).isEqualTo(0.1);
                assertThat(cells(Runs.run(halfway, OUTFLOW, scheme, 0.2))).isEqualTo(cells(simulation.field()));
            }
        }
    }

    @Test
    void aCancelledStepLeavesTheStateAndNoThread() {
        AtomicInteger polls = new AtomicInteger();
        try (Simulation simulation = new Simulation(QUADRANTS, PERIODIC, Scheme.tuned(), 3)) {
            simulation.cancelWhen(() -> polls.incrementAndGet() == 30);
            assertThatThrownBy(() -> simulation.step(1)).isInstanceOf(CancellationException.class);
            simulation.step(1);

            assertThat(cells(simulation.field()))
                    .isEqualTo(afterSteps(QUADRANTS, Scheme.tuned(), 1, KernelPath.PLAIN, 1));
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("rhd-flow"));
    }

    @Test
    void aStepAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Boundaries sides = Boundaries.all(Boundary.inflow(Flow.uniform(STATES[3])));
        for (Scheme scheme : SCHEMES) {
            // The vector kernels stop allocating only once they are compiled; the benchmarks measure those.
            try (Simulation simulation = new Simulation(SMALL, sides, scheme, 1, KernelPath.PLAIN)) {
                long least = Long.MAX_VALUE;
                for (int step = 0; step < 5; step++) {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    simulation.step(1);
                    least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                }
                assertThat(least).isZero();
            }
        }
    }

    @Test
    void theMemoryEstimateIsCloseToWhatIsTaken() {
        Field large = Runs.pieces(Grid.plane(0, 1, 400, 0, 1, 400), GAS, STATES);
        for (Scheme scheme : List.of(Scheme.tuned(), Scheme.paper())) {
            long before = liveHeap();
            try (Simulation simulation = new Simulation(large, OUTFLOW, scheme, 1)) {
                double taken = liveHeap() - before;

                assertThat(Simulation.estimateBytes(simulation.field().grid(), scheme) / taken)
                        .isBetween(0.95, 1.15);
            }
        }
    }

    @Test
    void limitedFacesAreCounted() {
        Field receding = Runs.pieces(
                Grid.line(0, 1, 100), GAS, new Primitive(1, -0.99, 0, 0.01), new Primitive(1, 0.99, 0, 0.01));
        long limited = 0;
        try (Simulation simulation = new Simulation(receding, OUTFLOW, Scheme.paper(), 1)) {
            while (simulation.time() < 0.4) {
                simulation.step(0.4);
                limited += simulation.diagnostics().limitedFaces();
            }
        }
        assertThat(limited).isPositive();
    }

    @Test
    void anAlphaThatLeavesTheStepIsRefused() {
        Field coarse = Runs.pieces(Grid.line(0, 100, 50), GAS, STATES);
        assertThatThrownBy(() -> Runs.run(coarse, OUTFLOW, Scheme.paper().withAlpha(tau -> 1.0 / 3 + tau), 10))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("leaves the step");
    }

    @Test
    void anInflowThatTurnsSuperluminalIsRefusedWithItsTime() {
        Flow speedingUp =
                (x, y, t, state) -> Flow.uniform(new Primitive(1, 10 * t, 0, 1)).stateAt(x, y, t, state);
        assertThatThrownBy(() -> Runs.run(SMALL, Boundaries.all(Boundary.inflow(speedingUp)), Scheme.tuned(), 1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("t = 0.1", "speed of light");
    }

    @Test
    void aStepLostInRoundOffFailsInsteadOfLooping() {
        Field late = Field.of(SMALL.grid(), GAS, 1e18, SMALL::conserved);
        assertThatThrownBy(() -> Runs.run(late, OUTFLOW, Scheme.tuned(), 2e18))
                .isInstanceOf(SimulationFailure.class)
                .hasMessageContaining("t = 1.0E18");
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static List<Conserved> afterSteps(Field initial, Scheme scheme, int threads, KernelPath path, int steps) {
        try (Simulation simulation = new Simulation(initial, PERIODIC, scheme, threads, path)) {
            for (int step = 0; step < steps; step++) {
                simulation.step(1);
            }
            return cells(simulation.field());
        }
    }
}
