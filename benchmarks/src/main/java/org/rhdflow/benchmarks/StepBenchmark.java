package org.rhdflow.benchmarks;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.rhdflow.solver.KernelPath;
import org.rhdflow.solver.Simulation;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;
import org.rhdflow.solver.scheme.Scheme;

/** Steps of the default scheme on a smooth flow that varies in every cell, so that no work is skipped. */
@State(Scope.Benchmark)
public class StepBenchmark {
    @Param("300")
    public int nx;

    /** 1 for a 1D grid. */
    @Param("300")
    public int ny;

    @Param("1")
    public int threads;

    @Param("VECTOR")
    public KernelPath path = KernelPath.VECTOR;

    private @Nullable Simulation simulation;

    @Setup
    public void start() {
        simulation = simulation(nx, ny, threads, path);
    }

    @Benchmark
    public void step() {
        Objects.requireNonNull(simulation).step(Double.MAX_VALUE);
    }

    @TearDown
    public void stop() {
        Objects.requireNonNull(simulation).close();
    }

    static Simulation simulation(int nx, int ny, int threads, KernelPath path) {
        GammaLaw gas = new GammaLaw(5.0 / 3);
        Grid grid = ny == 1 ? Grid.line(0, 1, nx) : Grid.plane(0, 1, nx, 0, 1, ny);
        Field initial = Field.of(grid, gas, 0, (i, j) -> {
            double wave = Math.sin(2 * Math.PI * (grid.x(i) + grid.y(j)));
            return gas.conserved(new Primitive(1 + 0.2 * wave, 0.3, -0.2, 1 + 1e-3 * wave));
        });
        return new Simulation(initial, Boundaries.all(Boundary.periodic()), Scheme.tuned(), threads, path);
    }
}
