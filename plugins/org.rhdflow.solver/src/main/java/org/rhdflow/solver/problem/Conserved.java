package org.rhdflow.solver.problem;

import org.rhdflow.solver.equations.Relativity;

/**
 * The conserved densities in the laboratory frame.
 *
 * @param mass D = rho W
 * @param momentumX rho h W^2 u
 * @param momentumY rho h W^2 v
 * @param energy rho h W^2 - p, which includes the rest mass
 */
public record Conserved(double mass, double momentumX, double momentumY, double energy) {
    /** Whether some state with positive density and pressure, slower than light, has these values. */
    public boolean isAdmissible() {
        return Relativity.isAdmissible(mass, momentumX, momentumY, energy);
    }
}
