package org.rhdflow.pipeline.exact;

import org.rhdflow.solver.problem.Primitive;

/** What the exact solutions do with single states. */
final class States {
    private States() {}

    /** Whether rho and p agree to a share of the first state's, and the velocity to that share of light's. */
    static boolean agree(Primitive a, Primitive b, double share) {
        return Math.abs(a.rho() - b.rho()) <= share * a.rho()
                && Math.abs(a.p() - b.p()) <= share * a.p()
                && Math.hypot(a.u() - b.u(), a.v() - b.v()) <= share;
    }

    /** The state with x and y exchanged. */
    static Primitive swapped(Primitive state) {
        return new Primitive(state.rho(), state.v(), state.u(), state.p());
    }
}
