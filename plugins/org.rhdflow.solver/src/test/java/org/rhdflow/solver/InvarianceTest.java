package org.rhdflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhdflow.solver.RiemannSolutionTest.mirrored;
import static org.rhdflow.solver.Runs.GAS;
import static org.rhdflow.solver.Runs.OUTFLOW;
import static org.rhdflow.solver.Runs.PERIODIC;
import static org.rhdflow.solver.Runs.SCHEMES;
import static org.rhdflow.solver.Runs.WALLS;
import static org.rhdflow.solver.Runs.cells;
import static org.rhdflow.solver.Runs.pieces;
import static org.rhdflow.solver.Runs.run;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.CellAverages;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.Flow;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;
import org.rhdflow.solver.scheme.Scheme;
import org.rhdflow.solver.scheme.Update;

/** What the equations keep, the scheme must keep. */
class InvarianceTest {
    private static final Grid LINE = Grid.line(0, 1, 40);
    private static final Grid SQUARE = Grid.plane(0, 1, 14, 0, 1, 14);

    @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
    void aMirroredProblemHasTheMirroredSolution(@ForAll long seed) {
        Draws draws = new Draws(seed);
        GammaLaw gas = draws.gas();
        Primitive[] states = seed % 2 == 0 ? draws.extremeStates(2) : moderateStates(draws);
        Field field = run(pieces(LINE, gas, states[0], states[1]), OUTFLOW, Scheme.tuned(), 0.3);
        Field mirror = run(pieces(LINE, gas, mirrored(states[1]), mirrored(states[0])), OUTFLOW, Scheme.tuned(), 0.3);

        assertThat(cells(LINE, (i, j) -> {
                    Conserved u = mirror.conserved(LINE.nx() - 1 - i, j);
                    return new Conserved(u.mass(), -u.momentumX(), u.momentumY(), u.energy());
                }))
                .isEqualTo(cells(field));
    }

    @Test
    void aRoundBlastKeepsItsMirrorSymmetries() {
        Field field = run(blast(0), OUTFLOW, Scheme.tuned(), 0.6);
        int last = field.grid().nx() - 1;

        assertThat(cells(field.grid(), (i, j) -> {
                    Conserved u = field.conserved(last - i, j);
                    return new Conserved(u.mass(), -u.momentumX(), u.momentumY(), u.energy());
                }))
                .isEqualTo(cells(field));
    }

    @Test
    void roundOffDoesNotTipAFlowOnItsAxisOfSymmetry() {
        for (Scheme scheme : SCHEMES) {
            Field exact = run(blast(0), OUTFLOW, scheme, 0.1);
            Field nudged = run(blast(1e-15), OUTFLOW, scheme, 0.1);

            assertThat(Runs.meanDensityError(nudged, exact)).isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 30, 100, 1e3, 1e6})
    void aCloudAtRestStaysAtRest(double contrast) {
        for (Grid grid : List.of(Grid.line(-1, 1, 100), Grid.plane(-1, 1, 24, -1, 1, 24))) {
            for (double p : new double[] {0.01, 1}) {
                Flow cloud =
                        (x, y, t, state) -> Flow.uniform(new Primitive(Math.hypot(x, y) < 0.49 ? contrast : 1, 0, 0, p))
                                .stateAt(x, y, t, state);
                Field field = run(CellAverages.of(grid, GAS, cloud, 0), OUTFLOW, Scheme.tuned(), 4);

                // The densest gas holds its pressure only to this.
                double roundOff = 1e-14 * contrast / p;
                assertThat(cells(field))
                        .allSatisfy(u -> assertThat(GAS.primitive(u).p() / p).isCloseTo(1, within(roundOff)));
            }
        }
    }

    @Property(tries = 10, seed = "10", shrinking = ShrinkingMode.OFF)
    void aPeriodicFlowDoesNotFeelWhereItsDomainIsCut(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Field initial = pieces(SQUARE, draws.gas(), seed % 2 == 0 ? draws.extremeStates(4) : moderateStates(draws));

        assertThat(cells(run(shifted(initial), PERIODIC, Scheme.tuned(), 0.5)))
                .isEqualTo(cells(shifted(run(initial, PERIODIC, Scheme.tuned(), 0.5))));
    }

    private static Field shifted(Field field) {
        Grid grid = field.grid();
        return Field.of(
                grid, field.gas(), field.time(), (i, j) -> field.conserved((i + 3) % grid.nx(), (j + 5) % grid.ny()));
    }

    /** A hot disc, whose pressure may lean to one side by a relative amount. */
    private static Field blast(double lean) {
        Grid grid = Grid.plane(-1, 1, 32, -1, 1, 32);
        return Field.of(grid, GAS, 0, (i, j) -> {
            double p = Math.hypot(grid.x(i), grid.y(j)) < 0.3 ? 100 : 0.01;
            return GAS.conserved(new Primitive(1, 0, 0, p * (1 + lean * Math.signum(grid.x(i)))));
        });
    }

    @Property(tries = 10, seed = "6", shrinking = ShrinkingMode.OFF)
    void exchangingXAndYExchangesThemInTheSolution(@ForAll long seed) {
        Primitive[] states = seed % 2 == 0 ? new Draws(seed).extremeStates(4) : moderateStates(new Draws(seed));
        Primitive[] swapped = {swap(states[0]), swap(states[2]), swap(states[1]), swap(states[3])};
        Boundary wall = Boundary.reflect();
        Boundary open = Boundary.outflow();
        Boundaries sides = new Boundaries(inflow(states[0]), open, wall, inflow(states[3]));
        Boundaries swappedSides = new Boundaries(wall, inflow(swapped[3]), inflow(swapped[0]), open);
        Grid wide = Grid.plane(0, 1, 16, 0, 0.5, 10);
        Grid tall = Grid.plane(0, 0.5, 10, 0, 1, 16);
        for (Scheme scheme : SCHEMES) {
            Field field = run(pieces(wide, GAS, states), sides, scheme, 0.2);
            Field other = run(pieces(tall, GAS, swapped), swappedSides, scheme, 0.2);

            assertThat(cells(wide, (i, j) -> {
                        Conserved u = other.conserved(j, i);
                        return new Conserved(u.mass(), u.momentumY(), u.momentumX(), u.energy());
                    }))
                    .isEqualTo(cells(field));
        }
    }

    @Property(tries = 5, seed = "7", shrinking = ShrinkingMode.OFF)
    void aProblemLaidAcrossAPlaneGivesThe1dProfile(@ForAll long seed) {
        Primitive[] states = moderateStates(new Draws(seed));
        // Rows this tall do not shorten the step.
        Grid plane = Grid.plane(0, 1, LINE.nx(), 0, 1e30, 3);
        Scheme scheme = Scheme.tuned().withCfl(0.6);
        Field line = run(pieces(LINE, GAS, states), OUTFLOW, scheme, 0.3);
        Field field = run(pieces(plane, GAS, states[0], states[1], states[0], states[1]), OUTFLOW, scheme, 0.3);

        assertThat(cells(field)).isEqualTo(cells(plane, (i, j) -> line.conserved(i, 0)));
    }

    @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
    void closedDomainsKeepTheirTotals(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Field initial = pieces(seed % 3 == 0 ? LINE : SQUARE, draws.gas(), draws.extremeStates(4));
        for (Scheme scheme : new Scheme[] {Scheme.tuned(), Scheme.paper().withUpdate(Update.CONSERVATIVE)}) {
            for (Boundaries sides : new Boundaries[] {PERIODIC, WALLS}) {
                try (Simulation simulation = new Simulation(initial, sides, scheme, 1)) {
                    Conserved before = simulation.diagnostics().totals();
                    simulation.advanceTo(0.5);
                    Conserved after = simulation.diagnostics().totals();

                    assertThat(after.mass()).isCloseTo(before.mass(), within(1e-13 * before.mass()));
                    assertThat(after.energy()).isCloseTo(before.energy(), within(1e-13 * before.energy()));
                    if (sides == PERIODIC) {
                        assertThat(after.momentumX()).isCloseTo(before.momentumX(), within(1e-13 * before.energy()));
                        assertThat(after.momentumY()).isCloseTo(before.momentumY(), within(1e-13 * before.energy()));
                    }
                }
            }
        }
    }

    @Property(tries = 20, seed = "9", shrinking = ShrinkingMode.OFF)
    void theTunedSchemeHasNoUnits(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Primitive[] states = seed % 2 == 0 ? draws.extremeStates(4) : moderateStates(draws);
        Field initial = pieces(SQUARE, draws.gas(), states);
        Field field = run(initial, OUTFLOW, Scheme.tuned(), 0.3);
        for (double unit : new double[] {0x1p-80, 0x1p60}) {
            Grid grid = Grid.plane(0, 1 / unit, SQUARE.nx(), 0, 1 / unit, SQUARE.ny());
            Field scaled = Field.of(grid, initial.gas(), 0, (i, j) -> times(unit, initial.conserved(i, j)));

            assertThat(cells(run(scaled, OUTFLOW, Scheme.tuned(), 0.3 / unit)))
                    .isEqualTo(cells(grid, (i, j) -> times(unit, field.conserved(i, j))));
        }
    }

    private static Primitive[] moderateStates(Draws draws) {
        return Stream.generate(draws::moderateState).limit(4).toArray(Primitive[]::new);
    }

    private static Boundary inflow(Primitive state) {
        return Boundary.inflow(Flow.uniform(state));
    }

    private static Primitive swap(Primitive state) {
        return new Primitive(state.rho(), state.v(), state.u(), state.p());
    }

    private static Conserved times(double unit, Conserved u) {
        return new Conserved(unit * u.mass(), unit * u.momentumX(), unit * u.momentumY(), unit * u.energy());
    }
}
