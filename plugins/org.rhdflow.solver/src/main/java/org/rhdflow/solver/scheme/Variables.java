package org.rhdflow.solver.scheme;

/** What is reconstructed across a face. */
public enum Variables {
    /** The amplitudes of the four waves. */
    CHARACTERISTIC,
    /** Density, velocity and pressure, each alone: cheaper, but it oscillates more at shocks. */
    PRIMITIVE
}
