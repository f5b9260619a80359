package org.rhdflow.pipeline.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhdflow.pipeline.Nodes;
import org.rhdflow.pipeline.Table;
import org.rhdflow.pipeline.formula.Numbers;

/** The default scheme's result does not depend on the units. */
class UnitsTest {
    private final Nodes nodes = new Nodes();

    private Table run(String cells, String matter, String length) {
        return nodes.integrate(nodes.cases(
                "definitions=m = " + matter + "; l = " + length + "; inside = (x/l - 0.3)^2 + (y/l)^2 < 0.04",
                "cells=" + cells,
                "x_max=l",
                "y_max=l",
                "t_end=0.3*l",
                "rho=m*(1 + 0.3*sin(9*x/l))",
                "v=if(inside, 0.5, 0)",
                "p=m*if(inside, 1000, 0.01)",
                "boundary_left=reflect",
                "boundary_right=inflow"));
    }

    @ParameterizedTest
    @CsvSource({
        "200, 2^-80, 1",
        "200, 2^60, 1",
        "200, 1, 2^70",
        "200, 1, 2^-40",
        "24x24, 2^-80, 2^70",
        "24x24, 2^60, 2^-40"
    })
    void scalingTheInputScalesTheResult(String cells, String matter, String length) {
        Table plain = run(cells, "1", "1");
        Table scaled = run(cells, matter, length);
        for (String column : List.of("rho", "p")) {
            double[] expected = plain.numbers(column);
            double[] actual = scaled.numbers(column);
            for (int cell = 0; cell < expected.length; cell++) {
                assertEquals(1, actual[cell] / Numbers.parse(matter) / expected[cell], 1e-12, column);
            }
        }
        assertArrayEquals(plain.numbers("u"), scaled.numbers("u"), 1e-12);
    }
}
