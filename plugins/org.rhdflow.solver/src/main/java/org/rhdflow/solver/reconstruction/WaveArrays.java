package org.rhdflow.solver.reconstruction;

import org.rhdflow.solver.equations.StateArrays;

/** Small changes of a state, split into the four waves that run along x. */
final class WaveArrays extends StateArrays {
    static final int ENTROPY = 0;

    /** d(rho), less its part that follows the pressure. */
    final double[] entropy = get(ENTROPY);
    /** d(rapidity) - dp / impedance. */
    final double[] slow = get(1);
    /** d(W v), less its part that follows the pressure. */
    final double[] shear = get(2);
    /** d(rapidity) + dp / impedance. */
    final double[] fast = get(3);

    WaveArrays(int length) {
        super(length);
    }
}
