package org.rhdflow.solver.reconstruction;

/** The factors by which WENO multiplies the linear weights of the three parabolas of each cell. */
final class Trust {
    final double[] left;
    final double[] middle;
    final double[] right;

    Trust(int length) {
        left = new double[length];
        middle = new double[length];
        right = new double[length];
    }
}
