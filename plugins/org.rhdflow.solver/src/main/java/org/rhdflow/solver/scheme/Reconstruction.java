package org.rhdflow.solver.scheme;

/** How values at faces are found from cell averages. All but the last are of fifth order on smooth data. */
public enum Reconstruction {
    /** The weights of Jiang and Shu (1996). */
    WENO_JS,
    /** The weights of Borges, Carmona, Costa and Don (2008), which damp less. */
    WENO_Z,
    /** WENO-Z, and a hyperbolic tangent in cells that hold a contact. Tuned scheme only. */
    WENO_Z_THINC,
    /** None: Godunov's first-order method, for comparison. */
    CONSTANT
}
