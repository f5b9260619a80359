package org.rhdflow.pipeline.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhdflow.pipeline.Nodes;
import org.rhdflow.pipeline.Table;

/**
 * The default scheme against Athena++ (commit ed4d1e3, HLLC). Its figures are the mean error of rho at
 * the cell centres, and the best of its PLM, PPM and WENO-Z schemes.
 */
class PeerErrorsTest {
    private final Nodes nodes = new Nodes();

    private Table densityErrors(String sampling, String... settings) {
        Table cases = nodes.cases(settings);
        return nodes.norms(nodes.integrate(cases), cases, "sampling=" + sampling)
                .where("variable", "rho");
    }

    @ParameterizedTest
    @CsvSource({
        "rp1, 2.21e-2",
        "rp2, 8.06e-2",
        "rp3, 2.24e-2",
        "rp4, 4.47e-3",
        "tangential-blast, 0.63",
        "strong-blast, 0.41",
        "colliding-streams, 225"
    })
    void errorAt400CellsIsNoLargerThanThePeers(String preset, double peer) {
        double ours = densityErrors("centre", "preset=" + preset, "cells=400").last("l1");
        assertTrue(ours <= peer, () -> ours + " against " + peer);
    }

    @Test
    void vortexConvergesAtFourthOrderWhereThePeerHasSecond() {
        Table errors = densityErrors("average", "preset=vortex", "cells=80,160");
        assertTrue(
                errors.last("l1_order") >= 3.8,
                () -> errors.select("nx", "l1", "l1_order").toString());
        assertTrue(
                errors.last("l1") < 1.74e-5,
                () -> errors.select("nx", "l1", "l1_order").toString());
    }
}
