package org.rhdflow.solver.grid;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss-Legendre points of a face, in cell widths from its centre. Mirrored points follow each other. */
public final class GaussRule {
    /** The two-point rule, which is of fourth order, has its points this far from the centre. */
    public static final double TWO_POINT_NODE = 0.5 / Math.sqrt(3);

    private final double[] nodes;
    private final double[] weights;

    public GaussRule(int points) {
        nodes = new double[points];
        weights = new double[points];
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points);
        for (int n = 0; n < points; n++) {
            nodes[n] = (n % 2 == 0 ? 0.5 : -0.5) * rule.getPoint(n / 2);
            weights[n] = rule.getWeight(n / 2);
        }
        // Dividing by the sum makes two weights exactly 1/2, so that a 1D problem has the same bits on a plane.
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, n -> weights[n] / sum);
    }

    public int size() {
        return nodes.length;
    }

    public double node(int n) {
        return nodes[n];
    }

    /** The weights sum to 1. */
    public double weight(int n) {
        return weights[n];
    }
}
