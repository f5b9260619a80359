package org.rhdflow.solver.equations;

/** Hyperbolic functions that are exactly odd, and faster than the JDK's, which lacks the inverses. */
public final class Hyperbolic {
    /** Below this, the series are exact to round-off; above it, the closed forms lose under two digits. */
    private static final double SMALL = 0.02;

    private Hyperbolic() {}

    public static double sinh(double x) {
        if (Math.abs(x) < SMALL) {
            double s = x * x;
            return x * (1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040))));
        }
        double e = Math.exp(Math.abs(x));
        return Math.copySign(0.5 * (e - 1 / e), x);
    }

    public static double tanh(double x) {
        double s = sinh(x);
        return s / Math.sqrt(1 + s * s);
    }

    public static double asinh(double x) {
        double s = x * x;
        if (Math.abs(x) < SMALL) {
            return x * (1 - s * (1.0 / 6 - s * (3.0 / 40 - s * (5.0 / 112 - s * (35.0 / 1152)))));
        }
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(1 + s)), x);
    }

    public static double atanh(double x) {
        return asinh(x / Math.sqrt((1 - x) * (1 + x)));
    }
}
