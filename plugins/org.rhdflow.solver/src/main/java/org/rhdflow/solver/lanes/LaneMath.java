package org.rhdflow.solver.lanes;

/** Small functions that kernels may call. */
public final class LaneMath {
    private LaneMath() {}

    public static double square(double x) {
        return x * x;
    }

    /** Faster than Math.min, which must mind NaN and the sign of zero. */
    public static double least(double a, double b) {
        return a < b ? a : b;
    }

    /** x, held between 0 and 1; 0 for NaN. */
    public static double ramp(double x) {
        return x > 0 ? least(x, 1) : 0;
    }
}
