package org.rhdflow.solver.mesh;

import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.grid.Differences;
import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.lanes.Lanewise;

/** The loops of {@link Criterion}. Each raises {@code size} to the square of a cell's relative third differences. */
public class CriterionKernels {
    /** In a cold stream, a pressure below this share of the kinetic energy has no say in the flow. */
    static final double FAINTEST = 1e-3;

    /** The size of element i lies at {@code i + shift}. */
    @Lanewise
    void ofGas(PrimitiveArrays q, int step, double[] size, int shift, int from, int to) {
        for (int i = from; i < to; i++) {
            double speed2 = q.wu[i] * q.wu[i] + q.wv[i] * q.wv[i];
            double pressure = q.p[i] + FAINTEST * q.rho[i] * speed2;
            // The scale of W u and W v is W times about the speed of sound.
            double perVelocity2 = (q.rho[i] + pressure) / (pressure * (1 + speed2));
            double sum = (Differences.third(q.rho, i, step) / LaneMath.square(q.rho[i])
                            + Differences.third(q.p, i, step) / LaneMath.square(pressure))
                    + perVelocity2 * (Differences.third(q.wu, i, step) + Differences.third(q.wv, i, step));
            size[i + shift] = sum > size[i + shift] ? sum : size[i + shift];
        }
    }

    @Lanewise
    void ofTracer(double[] fraction, int step, double[] size, int shift, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = Differences.third(fraction, i, step);
            size[i + shift] = sum > size[i + shift] ? sum : size[i + shift];
        }
    }
}
