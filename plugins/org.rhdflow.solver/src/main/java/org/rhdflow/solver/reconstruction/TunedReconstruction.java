package org.rhdflow.solver.reconstruction;

import java.util.Arrays;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.FluxKernels;
import org.rhdflow.solver.equations.IdealGas;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.riemann.FaceSide;
import org.rhdflow.solver.scheme.Scheme;

final class TunedReconstruction implements LineReconstruction {
    private static final int LENGTH = Tile.LOCAL_LENGTH;

    private final IdealGas gas;
    private final Layout layout;
    private final Weno weno;
    private final TunedKernels tuned;
    private final WaveKernels waves;
    private final FluxKernels equations;
    private final LineWindow<PrimitiveArrays> window;
    private final VaryingCells faces = new VaryingCells();
    private final WenoPoint[] points;
    private final WenoPoint[][] derivatives;
    private final PrimitiveArrays[] gaussLines;
    private final PrimitiveArrays[] gradients;
    private final WaveBasis basis = new WaveBasis(LENGTH);
    private final WaveArrays[] neighbours = new WaveArrays[5];
    private final WaveArrays lower = new WaveArrays(LENGTH);
    private final WaveArrays upper = new WaveArrays(LENGTH);
    private final WaveArrays lowerSlope = new WaveArrays(LENGTH);
    private final WaveArrays upperSlope = new WaveArrays(LENGTH);
    private final PrimitiveArrays zero = new PrimitiveArrays(LENGTH);
    private final Stencil stencil = new Stencil();

    TunedReconstruction(IdealGas gas, Layout layout, Scheme scheme, GaussRule rule, Kernels kernels) {
        this.gas = gas;
        this.layout = layout;
        weno = new Weno(scheme, kernels);
        tuned = kernels.of(TunedKernels.class);
        waves = kernels.of(WaveKernels.class);
        equations = kernels.of(FluxKernels.class);
        window = new LineWindow<>(layout.dimension(), PrimitiveArrays::new);
        points = WenoPoint.values(rule);
        derivatives = new WenoPoint[layout.dimension()][rule.size()];
        for (int axis = 0; axis < layout.dimension(); axis++) {
            double width = layout.axis(axis).width();
            Arrays.setAll(derivatives[axis], n -> WenoPoint.derivative(rule.node(n), width));
        }
        gaussLines = new PrimitiveArrays[rule.size()];
        gradients = new PrimitiveArrays[rule.size()];
        Arrays.setAll(gaussLines, n -> new PrimitiveArrays(LENGTH));
        Arrays.setAll(gradients, n -> new PrimitiveArrays(LENGTH));
        Arrays.setAll(neighbours, n -> new WaveArrays(LENGTH));
    }

    @Override
    public int leadIn() {
        return 2 * window.reach();
    }

    @Override
    public void shiftTo(Tile tile, int line, ConservedArrays u, PrimitiveArrays averages) {
        tile.load(averages, line + window.reach(), window.next());
        window.push(tile.span());
    }

    @Override
    public VaryingCells prepare(Tile tile) {
        faces.reset(tile);
        window.include(faces);
        if (layout.dimension() == 2) {
            int from = faces.from() - 4;
            int to = faces.to() + 3;
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                weno.weigh(window.stencil(k), from, to);
                for (int n = 0; n < points.length; n++) {
                    weno.evaluate(points[n], gaussLines[n].get(k));
                    weno.evaluate(derivatives[1 - tile.axis().number()][n], gradients[n].get(k));
                }
            }
            for (PrimitiveArrays line : gaussLines) {
                tuned.keepPositive(window.middle().rho, line.rho, 0, from, to);
                tuned.keepPositive(window.middle().p, line.p, 0, from, to);
            }
        }
        return faces;
    }

    @Override
    public void reconstruct(Tile tile, int point, FaceSide left, FaceSide right) {
        PrimitiveArrays line = layout.dimension() == 2 ? gaussLines[point] : window.middle();
        int from = faces.from() - 1;
        int to = faces.to();
        waves.basis(gas, line, basis, from, to);
        for (int shift = -2; shift <= 2; shift++) {
            if (shift != 0) {
                waves.split(basis, line, shift, line, neighbours[2 + shift], from, to);
            }
        }
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            Trust trust = weno.weigh(stencil.across(neighbours, 0, k), from, to);
            weno.evaluate(WenoPoint.LOWER_FACE, lower.get(k));
            weno.evaluate(WenoPoint.UPPER_FACE, upper.get(k));
            tuned.slopes(
                    stencil,
                    trust,
                    lower.get(k),
                    upper.get(k),
                    1 / tile.axis().width(),
                    lowerSlope.get(k),
                    upperSlope.get(k),
                    from,
                    to);
        }
        waves.merge(basis, upper, line, left.state, 1, from, to);
        waves.merge(basis, lower, line, right.state, 0, from, to);
        waves.merge(basis, upperSlope, zero, left.slope, 1, from, to);
        waves.merge(basis, lowerSlope, zero, right.slope, 0, from, to);
        tuned.keepPositive(line.rho, left.state.rho, 1, from, to);
        tuned.keepPositive(line.p, left.state.p, 1, from, to);
        tuned.keepPositive(line.rho, right.state.rho, 0, from, to);
        tuned.keepPositive(line.p, right.state.p, 0, from, to);
        if (layout.dimension() == 2) {
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                tuned.spread(gradients[point].get(k), left.source.get(k), right.source.get(k), from, to);
            }
            equations.transverseRate(gas, left.state, left.source, from + 1, to);
            equations.transverseRate(gas, right.state, right.source, from + 1, to);
        }
    }
}
