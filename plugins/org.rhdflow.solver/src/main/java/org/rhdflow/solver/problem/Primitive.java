package org.rhdflow.solver.problem;

/**
 * A state of the gas, in units where the speed of light is 1.
 *
 * @param rho rest-mass density
 * @param u velocity along x
 * @param v velocity along y, which in 1D is the transverse velocity
 * @param p pressure
 */
public record Primitive(double rho, double u, double v, double p) {
    /** The Lorentz factor W; not finite at or above the speed of light. */
    public double lorentz() {
        return lorentz(u, v);
    }

    /** Factors the larger square, which keeps its digits near the speed of light. */
    static double lorentz(double u, double v) {
        double larger = Math.max(Math.abs(u), Math.abs(v));
        double smaller = Math.min(Math.abs(u), Math.abs(v));
        return 1 / Math.sqrt((1 - larger) * (1 + larger) - smaller * smaller);
    }
}
