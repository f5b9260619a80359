package org.rhdflow.solver.reconstruction;

/** One quantity inside each cell of a line: its excess over the average on both faces, and its slopes there. */
final class Profiles {
    final double[] lower;
    final double[] upper;
    final double[] lowerSlope;
    final double[] upperSlope;

    Profiles(double[] lower, double[] upper, double[] lowerSlope, double[] upperSlope) {
        this.lower = lower;
        this.upper = upper;
        this.lowerSlope = lowerSlope;
        this.upperSlope = upperSlope;
    }

    Profiles(int length) {
        this(new double[length], new double[length], new double[length], new double[length]);
    }
}
