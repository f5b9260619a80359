package org.rhdflow.solver.problem;

import org.rhdflow.solver.equations.Relativity;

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
        return Relativity.lorentzOfVelocity(u, v);
    }
}
