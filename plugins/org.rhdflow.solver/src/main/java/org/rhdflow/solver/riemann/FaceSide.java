package org.rhdflow.solver.riemann;

import org.rhdflow.solver.equations.PrimitiveArrays;

/** The data on one side of each face of a line: what a reconstruction gives and the GRP takes. */
public final class FaceSide {
    public final PrimitiveArrays state;
    /** The derivative along the line. */
    public final PrimitiveArrays slope;
    /** The part of the time derivative that is due to the other direction; zero in 1D. */
    public final PrimitiveArrays source;

    public FaceSide(int length) {
        state = new PrimitiveArrays(length);
        slope = new PrimitiveArrays(length);
        source = new PrimitiveArrays(length);
    }
}
