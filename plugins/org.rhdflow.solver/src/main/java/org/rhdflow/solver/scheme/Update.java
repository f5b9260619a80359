package org.rhdflow.solver.scheme;

/** How cells are advanced. */
public enum Update {
    /** By differences of fluxes, everywhere. */
    CONSERVATIVE,
    /** By fluxes at shocks and in primitive form elsewhere. Cleaner at shear, but not conservative. */
    ADAPTIVE
}
