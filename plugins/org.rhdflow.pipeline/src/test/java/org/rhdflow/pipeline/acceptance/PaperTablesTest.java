package org.rhdflow.pipeline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhdflow.pipeline.Nodes;
import org.rhdflow.pipeline.Table;

/** The published method gives the published errors. */
class PaperTablesTest {
    private final Nodes nodes = new Nodes();

    @ParameterizedTest
    @ValueSource(strings = {"1/3", "(1-6*tau)/(3-6*tau)", "1/3+tau"})
    void oneDimensionalTablesWithinThreePercent(String alpha) throws IOException {
        Table paper = published("1", alpha);
        Table ours = errors("sine-1d", paper, alpha, "mean");
        assertWithin(0.03, paper, ours, "l1");
        assertWithin(0.03, paper, ours, "l2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/3", "(1-6*tau)/(3-6*tau)", "1/3+tau"})
    void twoDimensionalTablesWithinFifteenPercent(String alpha) throws IOException {
        Table paper = published("2", alpha).where("n", n -> n == 20);
        assertWithin(0.15, paper, errors("sine-2d", paper, alpha, "volume"), "l1");
    }

    private Table errors(String preset, Table paper, String alpha, String weighting) {
        Table cases = nodes.cases("preset=" + preset, "cells=" + String.join(",", paper.texts("n")));
        Table field = nodes.integrate(cases, "scheme=paper", "dt_exponent=1.25", "alpha=" + alpha);
        return nodes.norms(field, cases, "weighting=" + weighting).where("variable", "rho");
    }

    private static void assertWithin(double share, Table paper, Table ours, String norm) {
        assertEquals(paper.texts("n"), ours.texts("nx"));
        for (int row = 0; row < paper.size(); row++) {
            double expected = paper.numbers(norm)[row];
            assertEquals(
                    expected,
                    ours.numbers(norm)[row],
                    share * expected,
                    norm + " at N = " + paper.texts("n").get(row));
        }
    }

    private static Table published(String dimension, String alpha) throws IOException {
        try (InputStream in = PaperTablesTest.class.getResourceAsStream("paper-errors.csv")) {
            Stream<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
            return Table.of(lines.filter(line -> !line.startsWith("#"))
                            .map(line -> line.replace(',', '|'))
                            .toArray(String[]::new))
                    .where("dimension", dimension)
                    .where("alpha", alpha);
        }
    }
}
