package org.rhdflow.pipeline.norms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rhdflow.pipeline.Nodes.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhdflow.pipeline.Nodes;
import org.rhdflow.pipeline.Table;

class ErrorNormsTest {
    private final Nodes nodes = new Nodes();

    private static Table rho(Table norms) {
        return norms.where("variable", "rho");
    }

    @Test
    void normsOfAKnownErrorUnderBothWeightings() {
        Table cases = nodes.cases("t_end=1", "x_max=8", "nx=2", "rho=1", "p=1");
        Table field = Table.of("x|rho", "2|4", "6|5");
        Table mean = nodes.norms(field, cases);
        assertArrayEquals(
                new double[] {3.5, Math.sqrt(12.5), 4},
                new double[] {mean.last("l1"), mean.last("l2"), mean.last("linf")});
        Table volume = nodes.norms(field, cases, "weighting=volume");
        assertArrayEquals(
                new double[] {28, 10, 4}, new double[] {volume.last("l1"), volume.last("l2"), volume.last("linf")});
    }

    /** Values at centres differ from averages at second order, in proportion to the amplitude. */
    @Test
    void ordersCompareOnlyRunsThatDifferInTheirGrid() {
        Table parameters = Table.of("nx|amplitude|note|linf", "80|0.1|a|7", "20|0.1|b|7", "40|0.4|c|7", "120|0.4|d|7");
        Table cases = nodes.cases(
                parameters,
                "preset=sine-1d",
                "rho=1 + amplitude*sin(2*pi*x)",
                "exact_rho=1 + amplitude*sin(2*pi*(x - t/5))");
        Table norms = rho(nodes.norms(nodes.exact(cases, "sampling=centre").shuffled(), cases));
        assertEquals(List.of("a", "b", "c", "d"), norms.texts("note"));
        assertEquals(List.of("b", "c"), norms.where("l2_order", "").texts("note"));
        assertEquals(2, norms.where("note", "a").last("l2_order"), 0.01);
        assertEquals(2, norms.where("note", "d").last("l2_order"), 0.01);
        assertEquals(7, norms.last("case_linf"));
        assertEquals(
                0,
                rho(nodes.norms(nodes.exact(cases, "sampling=centre"), cases, "sampling=centre"))
                        .last("linf"));
    }

    @Test
    void ordersPairGridsOfTheSameProportions() {
        Table cases = nodes.cases("preset=sine-2d", "cells=20x20,40x40,40x20,80x40");
        Table norms = rho(nodes.norms(nodes.exact(cases, "sampling=centre"), cases));

        assertEquals(
                List.of("sine-2d-20x20", "sine-2d-40x20"),
                norms.where("l2_order", "").texts("case"));
        assertEquals(2, norms.where("case", "sine-2d-40x40").last("l2_order"), 0.01);
        assertEquals(2, norms.last("l2_order"), 0.01);
    }

    @Test
    void aShortProfileAgainstAReferenceHasTheResolutionOfItsRun() {
        Table line = nodes.line(nodes.exact(nodes.cases("preset=sine-1d", "cells=40,64")), "from=0.2", "to=0.29");
        Table cut = nodes.line(nodes.exact(nodes.cases("preset=vortex", "cells=20,32")), "from=-2,-1", "to=0,0");

        assertEquals(
                List.of("40", "64"),
                rho(nodes.norms(line, nodes.exact(nodes.cases("preset=sine-1d", "cells=320"))))
                        .texts("nx"));
        assertEquals(
                List.of("20", "32"),
                rho(nodes.norms(cut, nodes.exact(nodes.cases("preset=vortex", "cells=40"))))
                        .texts("nx"));
    }

    @Test
    void differentSchemesAreDifferentSeries() {
        Table cases = Table.of("preset|nx|cfl", "sine-1d|10|0.3", "sine-1d|20|0.4");
        assertEquals(
                List.of("", ""),
                rho(nodes.norms(nodes.exact(cases, "sampling=centre"), cases)).texts("l1_order"));
    }

    @Test
    void profileOfA1DFieldHasItsNorms() {
        Table cases = nodes.cases("preset=rp1", "cells=30,50");
        Table field = nodes.exact(cases, "sampling=centre");
        assertEquals(nodes.norms(field, cases), nodes.norms(nodes.line(field), cases));
    }

    @Test
    void partOfAFieldIsMeasuredWithAWarning() {
        Table cases = nodes.cases("preset=rp1", "cells=50");
        Table norms = rho(nodes.norms(nodes.exact(cases).where("x", x -> x < 0.6), cases));
        assertEquals(0, norms.last("linf"), 1e-9);
        assertEquals(50, norms.last("nx"));
        assertTrue(nodes.warnings.get(0).contains("has 30 cells on [0.0, 0.6]"), nodes.warnings::toString);
    }

    @Test
    void cutThroughAnExactFieldHasNoError() {
        Table cases = nodes.cases("preset=vortex", "cells=20");
        Table profile = nodes.line(nodes.exact(cases), "from=-5,-3", "to=6,4");
        assertEquals(0, rho(nodes.norms(profile, cases)).last("linf"), 1e-15);
        assertEquals(0, rho(nodes.norms(profile, nodes.exact(cases))).last("linf"), 1e-15);
    }

    @Test
    void finerReferenceIsAveragedInItsConservedVariables() {
        Table coarse = nodes.exact(nodes.cases("preset=rp1", "cells=50,100"));
        Table fine = nodes.exact(nodes.cases("preset=rp1", "cells=300"));
        for (double error : nodes.norms(coarse, fine).numbers("linf")) {
            // What is left is the quadrature error in the cells that hold the ends of the fan.
            assertEquals(0, error, 1e-6);
        }
        assertEquals(List.of(), nodes.warnings);
    }

    @Test
    void referenceWhoseConservedColumnsAreOutOfDateGetsAWarning() {
        Table coarse = nodes.initialField("t_end=1", "nx=2", "rho=2", "p=1");
        Table edited = nodes.initialField("t_end=1", "nx=4", "rho=1 + x", "p=1").edit("rho", rho -> "2.5");
        assertEquals(0.5, rho(nodes.norms(coarse, edited)).last("l1"), 1e-14);
        assertTrue(nodes.warnings.get(0).contains("averaged one by one"), nodes.warnings::toString);
    }

    @Test
    void referenceOfDensitiesAloneIsAveragedAsItIs() {
        Table fine = Table.of("x|y|rho", "1|1|1", "3|1|2", "5|1|3", "7|1|4", "1|3|1", "3|3|2", "5|3|3", "7|3|4");
        Table coarse = Table.of("x|y|rho", "2|1|1.5", "6|1|3.5", "2|3|1.5", "6|3|4.5");
        assertEquals(0.25, nodes.norms(coarse, fine).last("l1"));
        assertEquals(0.25, nodes.norms(fine, coarse).last("l1"));
        assertTrue(nodes.warnings.get(0).contains("finer than its reference"));
    }

    @Test
    void ordersAgainstAReference() {
        Table field = nodes.exact(nodes.cases("preset=sine-1d", "cells=20,40"), "sampling=centre");
        assertEquals(
                2,
                rho(nodes.norms(field, nodes.exact(nodes.cases("preset=sine-1d", "cells=120"))))
                        .last("l2_order"),
                0.01);
    }

    @Test
    void refusesWhatCannotBeCompared() {
        Table field = nodes.initialField("preset=density-perturbation", "cells=10");
        assertRefused(
                () -> nodes.norms(field, nodes.cases("preset=density-perturbation")),
                "'density-perturbation' has no exact solution");
        assertRefused(() -> nodes.norms(field, nodes.cases("preset=rp1")), "rows for case 'density-perturbation'");
        assertRefused(() -> nodes.norms(field, nodes.exact(nodes.cases("preset=rp1"))), "no field at t = '0'");
        assertRefused(() -> nodes.norms(field, nodes.initialField("preset=rp1", "x_max=0.7")), "same domain");
        assertRefused(() -> nodes.norms(field, field, "weighting=area"), "mean, volume");
    }
}
