package org.rhdflow.solver.reconstruction;

import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.lanes.Lanewise;

/** The loops of {@link Weno}. Each gives the same bits for a stencil and its mirror image. */
public class WenoKernels {
    /**
     * The trust in each parabola: base + (contrast / roughness)^2, where the contrast is that of the outer roughnesses.
     *
     * @param base 1 for WENO-Z (Borges, Carmona, Costa and Don 2008). With 0 the contrast is a common factor, which
     *     leaves the weights of Jiang and Shu (1996).
     */
    @Lanewise
    void trust(Stencil s, double base, double epsilon, Trust trust, int from, int to) {
        for (int i = from; i < to; i++) {
            double d1 = s.b[i + s.shiftB] - s.a[i + s.shiftA];
            double d2 = s.c[i] - s.b[i + s.shiftB];
            double d3 = s.d[i + s.shiftD] - s.c[i];
            double d4 = s.e[i + s.shiftE] - s.d[i + s.shiftD];
            double left = outerRoughness(d1, d2);
            double right = outerRoughness(d4, d3);
            double floor = floor(epsilon, left, right);
            double contrast = Math.abs(left - right) + floor;
            trust.left[i] = base + LaneMath.square(contrast / (floor + left));
            trust.middle[i] = base + LaneMath.square(contrast / (floor + middleRoughness(d2, d3)));
            trust.right[i] = base + LaneMath.square(contrast / (floor + right));
        }
    }

    /** out = keep * base + the weighted mean of the parabolas' excess over the cell's average. */
    @Lanewise
    void blend(
            Stencil s,
            Trust trust,
            WenoPoint point,
            double[] weights,
            double keep,
            double[] base,
            double[] out,
            int from,
            int to) {
        double leftWeight = weights[0];
        double middleWeight = weights[1];
        double rightWeight = weights[2];
        double share = middleWeight + (leftWeight + rightWeight);
        for (int i = from; i < to; i++) {
            double d1 = s.b[i + s.shiftB] - s.a[i + s.shiftA];
            double d2 = s.c[i] - s.b[i + s.shiftB];
            double d3 = s.d[i + s.shiftD] - s.c[i];
            double d4 = s.e[i + s.shiftE] - s.d[i + s.shiftD];
            double left = leftWeight * trust.left[i];
            double middle = middleWeight * trust.middle[i];
            double right = rightWeight * trust.right[i];
            double sum = middle * (point.middle2 * d2 + point.middle3 * d3)
                    + (left * (point.left1 * d1 + point.left2 * d2) + right * (point.right4 * d4 + point.right3 * d3));
            out[i] = keep * base[i] + share * sum / (middle + (left + right));
        }
    }

    /** Jiang and Shu's indicator of a parabola through the cell and two on one side, from their differences. */
    static double outerRoughness(double far, double near) {
        return 13.0 / 12 * LaneMath.square(near - far) + 0.25 * LaneMath.square(3 * near - far);
    }

    static double middleRoughness(double d2, double d3) {
        return 13.0 / 12 * LaneMath.square(d3 - d2) + 0.25 * LaneMath.square(d3 + d2);
    }

    /** What is added to each roughness. Its relative part bounds their ratios, so that no square overflows. */
    static double floor(double epsilon, double left, double right) {
        return epsilon + 1e-30 * (left + right);
    }
}
