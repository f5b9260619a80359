package org.rhdflow.solver.equations;

/** Conserved states (D, m_x, m_y, E), or changes or fluxes of them. */
public final class ConservedArrays extends StateArrays {
    public final double[] mass = get(0);
    public final double[] momentumX = get(1);
    public final double[] momentumY = get(2);
    public final double[] energy = get(3);

    public ConservedArrays(int length) {
        super(length);
    }
}
