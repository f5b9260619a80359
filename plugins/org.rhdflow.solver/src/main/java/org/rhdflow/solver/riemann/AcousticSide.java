package org.rhdflow.solver.riemann;

/** What the acoustic GRP needs of one side of each face. As in {@link Wave}, the right side is seen in a mirror. */
final class AcousticSide {
    final double[] impedance;
    /** sinh and cosh of the rapidity. */
    final double[] sinh;

    final double[] cosh;
    final double[] slowSpeed;
    /** The slope of the fast wave. */
    final double[] fastSlope;

    /** The rise in pressure across this side's sound wave. */
    final double[] rise;

    /** The rates on the t-axis; for the slow wave, without what the contact sends. */
    final double[] slowRate;

    final double[] fastRate;
    /** The rates of rho and W v, less their parts that follow the pressure. */
    final double[] entropyRate;

    final double[] shearRate;

    AcousticSide(int length) {
        impedance = new double[length];
        sinh = new double[length];
        cosh = new double[length];
        slowSpeed = new double[length];
        fastSlope = new double[length];
        rise = new double[length];
        slowRate = new double[length];
        fastRate = new double[length];
        entropyRate = new double[length];
        shearRate = new double[length];
    }
}
