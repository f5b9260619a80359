package org.rhdflow.pipeline.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rhdflow.pipeline.Nodes.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhdflow.pipeline.Nodes;
import org.rhdflow.pipeline.Table;

class ExactSolutionTest {
    private final Nodes nodes = new Nodes();

    private Table exact(String... settings) {
        return nodes.exact(nodes.cases(settings));
    }

    private static Table near(Table field, double x) {
        return field.where("x", place -> place <= x);
    }

    private static double mean(Table field, String column) {
        return Arrays.stream(field.numbers(column)).average().orElseThrow();
    }

    /** Pons, Martí and Müller (2000), J. Fluid Mech. 422, 125: both transverse velocities 0.9. */
    @Test
    void tangentialBlastHasThePublishedStarState() {
        Table field = exact("preset=tangential-blast");
        assertEquals(1.49e-2, near(field, 0.625).last("rho"), 0.005e-2);
        assertEquals(4.46, near(field, 0.66).last("rho"), 0.005);
        assertEquals(0.904, near(field, 0.66).last("p"), 0.0005);
        assertEquals(0.319, near(field, 0.66).last("u"), 0.0005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rp1", "rp2", "strong-blast"})
    void averagesHoldTheInitialMassAndEnergyEvenIfTheShellIsThinnerThanACell(String preset) {
        Table start = nodes.initialField("preset=" + preset, "cells=20");
        Table end = exact("preset=" + preset, "cells=20");
        assertEquals(1, mean(end, "mass") / mean(start, "mass"), 1e-8);
        assertEquals(1, mean(end, "energy") / mean(start, "energy"), 1e-8);
    }

    @Test
    void randomRiemannProblemsKeepTheirMass() {
        Random random = new Random(17);
        for (int draw = 0; draw < 150; draw++) {
            List<String> settings =
                    new ArrayList<>(List.of("preset=riemann", "cells=50", "gamma=" + (2 - 0.99 * random.nextDouble())));
            double inflow = 0;
            for (String side : List.of("_left=", "_right=")) {
                double rho = Math.pow(10, 4 * random.nextDouble());
                double lorentz = Math.pow(100, random.nextDouble());
                double speed = Math.sqrt(1 - 1 / (lorentz * lorentz));
                double angle = Math.PI * (random.nextBoolean() ? random.nextInt(2) : 2 * random.nextDouble());
                double u = speed * Math.cos(angle);
                settings.addAll(List.of("rho" + side + rho, "u" + side + u, "v" + side + speed * Math.sin(angle)));
                settings.add("p" + side + rho * Math.pow(10, 8 * random.nextDouble() - 4));
                inflow += rho * lorentz * (0.5 + 0.4 * (side.equals("_left=") ? u : -u));
            }
            Table field = exact(settings.toArray(String[]::new));
            assertEquals(1, mean(field, "mass") / inflow, 1e-5, settings::toString);
            assertFalse(field.rows().toString().matches(".*(NaN|Infinity).*"), settings::toString);
        }
    }

    @Test
    void recedingStreamsLeaveAVacuum() {
        Table field = exact("preset=receding-streams");
        assertEquals(0, near(field, 0.5).last("rho"));
        assertEquals(0, near(field, 0.5).last("p"));
        assertEquals(1 - 2 * 0.99 * 0.4, mean(field, "mass") / field.last("mass"), 1e-7);
        assertFalse(field.rows().toString().contains("NaN"));
    }

    /** Behind the shock from a wall, cold gas has rho = (Gamma W + 1)/(Gamma - 1). */
    @Test
    void shockHeatingHasItsPlateau() {
        Table field = exact("preset=shock-heating");
        assertEquals(1, field.last("rho") / (4 * Math.sqrt(0.5e10) + 3), 1e-3);
        assertEquals(0, field.last("u"), 1e-12);
        assertEquals(1, near(field, 0.33).last("rho"));
        assertEquals(field.last("rho"), near(field, 0.34).last("rho"));
    }

    /** Martí and Müller (1996), J. Comput. Phys. 123, 1, whose shells collide at t = 0.420, x = 0.5106. */
    @Test
    void blastWavesCollideAndConserveMass() {
        Table field = exact("preset=blast-collision", "x_min=-0.5", "x_max=1.5", "cells=8000", "output_times=0.419");
        Table before = field.where("t", "0.419");
        Table after = field.where("t", "0.43");
        assertEquals(1, mean(before, "mass"), 1e-8);
        assertEquals(1, mean(after, "mass"), 1e-8);
        assertEquals(1, near(before, 0.5106).last("rho"));
        assertTrue(Arrays.stream(after.numbers("rho")).max().orElseThrow() > 100);
        assertRefused(() -> exact("preset=blast-collision", "t_end=0.6"), "no exact solution", "only up to t = 0.43");
    }

    @Test
    void wavesFollowChangedBoundaries() {
        Table field = exact("preset=rp1", "boundary=periodic", "t_end=0.1", "cells=50");
        assertEquals(5.5, mean(field, "mass"), 1e-8);
        assertEquals(0, mean(field, "momentum_x"), 1e-8);
        assertTrue(field.last("rho") > 1.5);
        assertRefused(() -> exact("preset=rp1", "boundary=reflect", "t_end=0.9"), "no exact solution");
        assertRefused(() -> exact("preset=rp1", "boundary_left=inflow(10 + t, 0, 0, 40/3)"), "no exact solution");
        assertRefused(() -> exact("preset=shear-contact", "boundary_top=reflect"), "no exact solution");
    }

    @Test
    void problemAlongYIsTheProblemAlongX() {
        Table alongX = exact("preset=rp1", "v_right=0.3", "cells=40");
        Table alongY = exact(
                "t_end=0.4",
                "cells=1x40",
                "rho=if(y < 0.5, 10, 1)",
                "u=if(y < 0.5, 0, 0.3)",
                "p=if(y < 0.5, 40/3, 1e-6)");
        assertArrayEquals(alongX.numbers("rho"), alongY.numbers("rho"), 1e-12);
        assertArrayEquals(alongX.numbers("u"), alongY.numbers("v"), 1e-12);
    }

    @Test
    void samplingsOfASineDifferByItsSinc() {
        Table cases = nodes.cases("preset=sine-1d", "cells=20");
        double wave = 0.2 * Math.sin(2 * Math.PI * (0.975 - 0.4));
        assertEquals(1 + wave, nodes.exact(cases, "sampling=centre").last("rho"), 1e-15);
        assertEquals(
                1 + wave * Math.sin(Math.PI / 20) / (Math.PI / 20),
                nodes.exact(cases).last("rho"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
          sine-1d | rho | 1 + 0.3*sin(2*pi*x)
          sine-1d | u | 0.5
          sine-1d | x_max | 0.8
          sine-1d | boundary | reflect
          sine-1d | boundary | outflow
          sine-2d | x_max | 1
          vortex | p | 2*vortex_p
          vortex | boundary | reflect
          rp1 | rho | 1 + x
          """)
    void changedPresetNeverKeepsAStaleSolution(String preset, String column, String text) {
        assertRefused(() -> exact("preset=" + preset, "cells=20", column + "=" + text), "no exact solution");
        Table edited = nodes.cases("preset=" + preset, "cells=20").edit(column, old -> text);
        assertRefused(() -> nodes.exact(edited), "no exact solution");
    }

    @Test
    void halfCorrectedFormulasAreStaleToo() {
        assertRefused(() -> exact("preset=sine-1d", "u=0.5", "exact_u=0.5"), "do not solve the equations");
    }

    @Test
    void harmlessChangesKeepTheSolution() {
        assertEquals(
                100,
                exact("preset=vortex", "cells=10", "gamma=1.4", "t_end=20", "definitions=vortex_strength = 3")
                        .size());
        assertEquals(
                10,
                exact(
                                "preset=sine-1d",
                                "cells=10",
                                "boundary_left=inflow(exact_rho, u, v, p)",
                                "boundary_right=outflow")
                        .size());
        assertEquals(List.of(), nodes.warnings);
    }

    @Test
    void usersOwnWrongFormulasAreUsedWithAWarning() {
        exact(
                "t_end=1",
                "nx=8",
                "boundary=periodic",
                "rho=2 + sin(2*pi*x)",
                "u=0.5",
                "p=1",
                "exact_rho=2 + sin(2*pi*(x + t/2))");
        assertTrue(nodes.warnings.get(0).contains("do not solve the equations"), nodes.warnings::toString);
    }
}
