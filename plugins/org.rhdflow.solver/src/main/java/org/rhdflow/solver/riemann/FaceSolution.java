package org.rhdflow.solver.riemann;

import org.rhdflow.solver.equations.PrimitiveArrays;

/** The solution of the GRP on each face of a line. */
public final class FaceSolution {
    /** The state on the face just after the start; all zeros in a vacuum. */
    public final PrimitiveArrays state;
    /** Its time derivative. */
    public final PrimitiveArrays rate;

    final Contact contact;

    final AcousticSide left;
    final AcousticSide right;

    FaceSolution(int length) {
        state = new PrimitiveArrays(length);
        rate = new PrimitiveArrays(length);
        contact = new Contact(length);
        left = new AcousticSide(length);
        right = new AcousticSide(length);
    }

    /** Whether the leftmost wave runs into the cell on the left. */
    public boolean reachesLeft(int face) {
        return left.slowSpeed[face] < 0;
    }

    /** Whether the rightmost wave runs into the cell on the right. */
    public boolean reachesRight(int face) {
        return right.slowSpeed[face] < 0;
    }
}
