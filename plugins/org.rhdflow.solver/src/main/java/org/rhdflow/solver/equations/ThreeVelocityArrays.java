package org.rhdflow.solver.equations;

/** The paper's primitive states V = (rho, u, v, p), or changes of them. */
public final class ThreeVelocityArrays extends StateArrays {
    public final double[] rho = get(0);
    public final double[] u = get(1);
    public final double[] v = get(2);
    public final double[] p = get(3);

    public ThreeVelocityArrays(int length) {
        super(length);
    }
}
