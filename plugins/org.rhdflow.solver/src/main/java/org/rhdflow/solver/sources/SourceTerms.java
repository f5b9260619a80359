package org.rhdflow.solver.sources;

import java.util.Arrays;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Relativity;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.equations.StateKernels;
import org.rhdflow.solver.gas.Gas;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.problem.Source;
import org.rhdflow.solver.reconstruction.line.LineKernels;
import org.rhdflow.solver.reconstruction.tuned.InteriorPoints;
import org.rhdflow.solver.riemann.FaceSide;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.stages.Terms;

/**
 * The user's source on one line. Fourth order needs it three times: in the GRP on each face, as a Gauss mean over each
 * cell, and as the same mean of its time derivative. One thread owns an instance.
 */
final class SourceTerms {
    private static final int LENGTH = Tile.LOCAL_LENGTH;

    /** Each side of a face is sampled just inside its own cell, so that a source may jump on the face. */
    private static final double FACE = 0.5 - 1e-6;

    /** The time derivative is a difference over this share of the step. */
    private static final double DIFFERENCE = 1e-3;

    private final Gas gas;
    private final SourceSampler sampler;
    private final StateKernels states;
    private final LineKernels lines;
    private final ConservedArrays now = new ConservedArrays(LENGTH);
    private final ConservedArrays soon = new ConservedArrays(LENGTH);
    private final ConservedArrays later = new ConservedArrays(LENGTH);
    private final PrimitiveArrays change = new PrimitiveArrays(LENGTH);
    private final PrimitiveArrays ahead = new PrimitiveArrays(LENGTH);
    private final ConservedArrays mean = new ConservedArrays(LENGTH);
    private final ConservedArrays meanRate = new ConservedArrays(LENGTH);
    private final double[] entropyRate = new double[LENGTH];

    SourceTerms(Gas gas, Source source, Kernels kernels) {
        this.gas = gas;
        sampler = new SourceSampler(source);
        states = kernels.of(StateKernels.class);
        lines = kernels.of(LineKernels.class);
    }

    void begin(Line line) {
        mean.clear(line.from, line.to);
        meanRate.clear(line.from, line.to);
        Arrays.fill(entropyRate, line.from, line.to, 0);
    }

    /** Adds the source to the data of the GRP on the left or the right of the faces. */
    void addAtFaces(Line line, FaceSide side, boolean isLeft) {
        Axis axis = line.axis();
        long span = line.layout.extent().span(axis.number());
        double across = line.acrossCoordinate();
        double offset = isLeft ? FACE : -FACE;
        for (int i = line.from; i < line.to; i++) {
            long cell = line.levelCell(isLeft ? i - 1 : i);
            if ((cell >= 0 && cell < span) || line.ghosts.isPeriodic(axis.number())) {
                double along = line.along(Math.floorMod(cell, span), offset);
                sampler.sample(axis, along, across, line.stage.time(), side.state, now, i);
            } else {
                sampleGhost(line, !isLeft, line.along(isLeft ? 0 : span - 1, -offset), side.state, i);
            }
        }
        addPrimitiveRate(side.state, side.source, line.from, line.to);
    }

    /**
     * Adds the source to the rate at the points that lie {@code node} cell widths from the centres, and to its means.
     */
    void addInCells(Line line, double node, InteriorPoints points, double weight) {
        sampleCells(line, node, 0, points.state, now);
        addPrimitiveRate(points.state, points.rate, line.from, line.to - 1);
        double interval = DIFFERENCE * line.stage.tau;
        sampleAhead(line, node, interval, points, soon);
        sampleAhead(line, node, 2 * interval, points, later);
        for (int i = line.from; i < line.to - 1; i++) {
            double share = 0.5 * weight * line.layout.metric().weight(line.cell(i), node);
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                double value = now.get(k)[i];
                mean.get(k)[i] += share * value;
                meanRate.get(k)[i] += share * rise(soon.get(k)[i] - value, later.get(k)[i] - soon.get(k)[i]) / interval;
            }
            entropyRate[i] += share * Math.abs(entropyRate(points.state, i));
        }
    }

    void store(Line line, StageLine stored, Terms terms) {
        terms.source.store(stored, mean, meanRate, line.from, line.to - 1);
        int first = line.axis().index(line.tile.from(), line.number);
        System.arraycopy(entropyRate, Layout.GHOSTS, terms.entropyRate, first, line.tile.cells());
    }

    /** A source need not be defined outside the grid. Beyond a wall it is the mirror image of the one inside. */
    private void sampleGhost(Line line, boolean upper, double along, PrimitiveArrays state, int i) {
        double sign = line.ghosts.isWall(line.axis(), upper, line.number, line.states) ? -1 : 1;
        state.wu[i] *= sign;
        sampler.sample(line.axis(), along, line.acrossCoordinate(), line.stage.time(), state, now, i);
        state.wu[i] *= sign;
        now.momentumX[i] *= sign;
    }

    private void sampleCells(Line line, double node, double delay, PrimitiveArrays state, ConservedArrays out) {
        double across = line.acrossCoordinate();
        double t = line.stage.time() + delay;
        for (int i = line.from; i < line.to - 1; i++) {
            sampler.sample(line.axis(), line.along(line.levelCell(i), node), across, t, state, out, i);
        }
    }

    private void sampleAhead(Line line, double node, double delay, InteriorPoints points, ConservedArrays out) {
        PrimitiveArrays state = points.state;
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            lines.combine(1, state.get(k), 0, delay, points.rate.get(k), 0, ahead.get(k), line.from, line.to - 1);
        }
        for (int i = line.from; i < line.to - 1; i++) {
            if (!(ahead.rho[i] > 0 && ahead.p[i] > 0)) {
                ahead.set(i, state, i);
            }
        }
        sampleCells(line, node, delay, ahead, out);
    }

    private void addPrimitiveRate(PrimitiveArrays state, PrimitiveArrays rate, int from, int to) {
        states.toPrimitiveChange(gas, state, now, 1, change, from, to);
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            lines.combine(1, rate.get(k), 0, 1, change.get(k), 0, rate.get(k), from, to);
        }
    }

    /** By the first law, p ds = dE - v . dm - (h / W) dD. */
    private double entropyRate(PrimitiveArrays q, int i) {
        double carried = q.wu[i] * now.momentumX[i]
                + q.wv[i] * now.momentumY[i]
                + gas.enthalpy(q.rho[i], q.p[i]) / q.rho[i] * now.mass[i];
        return gas.entropyScale() * (now.energy[i] - carried / Relativity.lorentz(q.wu[i], q.wv[i])) / q.p[i];
    }

    /**
     * The rise over one interval, at second order. If the source jumps in one of the two intervals, it is the other's.
     */
    private static double rise(double first, double second) {
        double smaller = Math.abs(first) < Math.abs(second) ? first : second;
        return Math.abs(second - first) < Math.abs(smaller) ? 1.5 * first - 0.5 * second : smaller;
    }
}
