package org.rhdflow.solver.sources;

import java.util.Arrays;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.gas.Gas;
import org.rhdflow.solver.grid.GaussRule;
import org.rhdflow.solver.grid.Metric;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.reconstruction.tuned.InteriorPoints;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.stages.Terms;

/**
 * The terms of a radial geometry on one line: spreading, and the pressure on each cell's walls. One thread owns an
 * instance.
 */
final class RadialTerms {
    private static final int LENGTH = Tile.LOCAL_LENGTH;

    private final Gas gas;
    private final RadialKernels kernels;
    private final double[] curvature = new double[LENGTH];
    private final double[] upperShare = new double[LENGTH];
    private final double[] lowerP = new double[LENGTH];
    private final double[] lowerRate = new double[LENGTH];
    private final double[] pressure = new double[LENGTH];
    private final double[] pressureRate = new double[LENGTH];

    RadialTerms(Gas gas, Kernels kernels) {
        this.gas = gas;
        this.kernels = kernels.of(RadialKernels.class);
    }

    void begin(Line line) {
        Arrays.fill(pressure, line.from, line.to, 0);
        Arrays.fill(pressureRate, line.from, line.to, 0);
    }

    /** Finds j / x at the points that lie {@code along} cell widths from the centres of the line's cells. */
    void moveTo(Line line, double along) {
        Metric metric = line.layout.metric();
        if (line.axis().number() == 1) {
            double x = line.axis().lineWidth() * (metric.radius(line.number) + line.across);
            Arrays.fill(curvature, line.from, line.to, metric.power / x);
            return;
        }
        double perWidth = metric.power / line.axis().width();
        for (int i = line.from; i < line.to; i++) {
            double radius = metric.radius(line.cell(i)) + along;
            // The axis has no area, so its flux is never used.
            curvature[i] = radius > 0 ? perWidth / radius : 0;
        }
    }

    void addSpreading(Line line, PrimitiveArrays state, PrimitiveArrays rate) {
        kernels.addSpreading(gas, state, state.get(line.axis().normal()), curvature, rate, line.from, line.to);
    }

    /** Takes in the lower Gauss point of each cell, and then the upper. The walls' area grows as x^(j - 1). */
    void addWallPressure(Line line, boolean upper, InteriorPoints points, double weight) {
        int from = line.from;
        int to = line.to - 1;
        if (!upper) {
            System.arraycopy(points.state.p, from, lowerP, from, to - from);
            System.arraycopy(points.rate.p, from, lowerRate, from, to - from);
            return;
        }
        Metric metric = line.layout.metric();
        for (int i = from; i < to; i++) {
            upperShare[i] =
                    metric.power == 1 ? 0.5 : 0.5 + 0.5 * GaussRule.TWO_POINT_NODE / metric.radius(line.cell(i));
        }
        kernels.addMean(lowerP, points.state.p, upperShare, weight, pressure, from, to);
        kernels.addMean(lowerRate, points.rate.p, upperShare, weight, pressureRate, from, to);
    }

    void store(Line line, StageLine stored, Terms terms) {
        terms.wallPressureSum.store(stored, pressure, pressureRate, line.from, line.to - 1);
    }
}
